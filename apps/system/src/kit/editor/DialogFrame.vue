<script setup lang="ts">
import { ElDialog } from 'element-plus'

const { width = 680 } = defineProps<{ title: string; width?: number }>()
const open = defineModel<boolean>({ default: true })
</script>

<!-- Every dialog of the console. It opens when mounted: unmount it on `closed`. -->
<template>
  <ElDialog v-model="open" :title :width class="dialog-frame" append-to-body>
    <slot />
    <template v-if="$slots['footer']" #footer><slot name="footer" /></template>
  </ElDialog>
</template>

<!-- Not scoped, as a dialog's own elements are teleported out of its component. -->
<style>
.dialog-frame {
  --gap: clamp(8px, 2vw, 20px);
  display: flex;
  flex-direction: column;
  max-width: calc(100% - 16px);
  max-height: calc(100% - 2 * var(--gap));
  margin: var(--gap) auto;
  padding: 0;
  border: 1px solid var(--el-border-color-light);
  border-radius: 10px;

  .el-dialog__header {
    padding: 16px 48px 12px 20px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .el-dialog__headerbtn {
    top: 4px;
  }

  .el-dialog__body {
    padding: 4px 20px;
    overflow-y: auto;
  }

  .el-dialog__body:last-child {
    padding-bottom: 16px;
  }

  .el-dialog__footer {
    padding: 12px 20px;
    border-top: 1px solid var(--el-border-color-lighter);
  }

  .el-alert {
    --el-alert-title-with-description-font-size: var(--el-font-size-base);
    --el-alert-description-font-size: var(--el-font-size-small);
    --el-alert-icon-large-size: 20px;
  }

  .el-dialog__footer .el-alert {
    margin-bottom: 12px;
    text-align: start;
  }

  .el-button[aria-busy='true'] {
    cursor: progress;
    opacity: 0.7;
    transition: opacity 0.2s 0.4s;
  }
}
</style>
