<script setup lang="ts">
import type { SessionWidget } from '@portico/shared/contract'
import { useI18n } from 'vue-i18n'
import { localise } from '../../locales/i18n.ts'
import SvgIcon from '../../ui/SvgIcon.vue'
import WidgetView from './WidgetView.vue'

const { widget } = defineProps<{ widget: SessionWidget; popupsIn?: string }>()
const { t } = useI18n()
const failed = (): string => t('failure.widget', { title: localise(widget.title) })
</script>

<!-- A widget in the header or the user menu, where neither a skeleton nor a failure's panel fits. -->
<template>
  <div class="small" role="group" :aria-label="localise(widget.title)">
    <WidgetView v-slot="{ retry }" :widget :popups-in active>
      <button
        type="button"
        class="portico-plain failed"
        :title="failed()"
        :aria-label="failed()"
        @click="retry"
      >
        <SvgIcon name="warning" />
        <span v-if="widget.slot !== 'header'" class="portico-ellipsis">{{
          localise(widget.title)
        }}</span>
      </button>
    </WidgetView>
  </div>
</template>

<style scoped>
.small {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  min-height: 34px;
}
.small > :deep(.portico-area) {
  margin-block: auto;
}
.small :deep([aria-busy] > .skeleton) {
  display: none;
}
.failed {
  gap: 10px;
  width: 100%;
  height: 34px;
  padding: 0 10px;
  color: var(--el-text-color-secondary);
}
</style>
