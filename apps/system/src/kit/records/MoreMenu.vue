<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref, useId, useTemplateRef } from 'vue'

const id = useId()
const menu = useTemplateRef('menu')
/** Rendered for every row at once, these would be half of a list's buttons. */
const wasOpened = ref(false)
</script>

<!-- A row's rarer buttons. The browser's own popover spares a list Element Plus's dropdown. -->
<template>
  <ElButton link type="primary" :popovertarget="id">{{ $t('more') }}</ElButton>
  <div :id ref="menu" popover @beforetoggle="wasOpened = true" @click.capture="menu?.hidePopover()">
    <slot v-if="wasOpened" />
  </div>
</template>

<style scoped>
[popover] {
  padding: 4px;
  border: 1px solid var(--el-border-color-light);
  border-radius: 8px;
  background: var(--el-bg-color-overlay);
  box-shadow: var(--el-box-shadow-light);

  @supports (position-area: block-end) {
    inset: auto;
    margin: 4px 0;
    position-area: block-end span-inline-start;
    position-try-fallbacks: flip-block;
  }
}

[popover] :deep(.el-button) {
  display: flex;
  width: 100%;
  justify-content: start;
  font-weight: normal;
}
</style>
