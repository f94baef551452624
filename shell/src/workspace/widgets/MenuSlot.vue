<script setup lang="ts">
import type { SessionWidget } from '@portico/shared/contract'
import { useTemplateRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import SmallWidget from './SmallWidget.vue'

defineProps<{ widgets: SessionWidget[] }>()
const root = useTemplateRef('root')

// The menu does not see a click in an isolated widget, or know which buttons lead somewhere.
watch(useRouter().currentRoute, () => root.value?.closest<HTMLElement>('[popover]')?.hidePopover())
</script>

<template>
  <div ref="root" class="menu-slot">
    <!-- Their popups stay in here, as the menu lies above all else. -->
    <SmallWidget
      v-for="widget in widgets"
      :key="widget.key"
      :widget="{ ...widget, slot: 'user-menu' }"
    />
  </div>
</template>

<style scoped>
.menu-slot {
  width: 240px;
  min-width: 100%;
  max-height: 50vh;
  margin-top: 6px;
  padding-top: 6px;
  border-top: 1px solid var(--el-border-color-lighter);
  overflow: hidden auto;
}
:global([popover]:has(> .menu-slot)) {
  overflow: visible;
}
</style>
