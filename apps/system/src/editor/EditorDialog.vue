<script setup lang="ts" generic="Values extends object">
import { ElAlert, ElButton, ElDialog, ElForm, ElMessage, ElMessageBox } from 'element-plus'
import { nextTick, ref, useId } from 'vue'
import { useI18n } from 'vue-i18n'
import { useEditor, type EditorOptions } from './useEditor.ts'

const props = defineProps<EditorOptions<Values> & { narrow?: boolean }>()
defineEmits<{ closed: [] }>()

const { t } = useI18n()
const formId = useId()
const open = ref(true)
const { unsaved, busy, message, save } = useEditor(props)

function focusIn(selector: string): void {
  const form = document.getElementById(formId)
  form?.querySelector<HTMLElement>(`${selector} input:enabled:not([type=radio])`)?.focus()
}

function focusFirst(): void {
  // By the time the dialog has slid in, a quick user may have chosen a field.
  if (document.activeElement?.matches('.el-dialog')) focusIn('.el-form-item')
}

async function submit(): Promise<void> {
  if (!open.value) return
  if (await save()) {
    open.value = false
    ElMessage.success(t('editor.saved'))
  } else {
    await nextTick()
    focusIn('.is-error')
  }
}

async function cancel(): Promise<void> {
  open.value = unsaved.value && !(await mayDiscard())
}

function mayDiscard(): Promise<boolean> {
  return ElMessageBox.confirm(t('editor.discardQuestion'), {
    title: t('editor.unsaved'),
    confirmButtonText: t('editor.discard'),
    confirmButtonType: 'danger',
    cancelButtonText: t('editor.keepEditing'),
  }).then(
    () => true,
    () => false,
  )
}
</script>

<template>
  <ElDialog
    :model-value="open"
    :title
    :width="narrow ? 440 : 680"
    :before-close="cancel"
    :close-on-click-modal="false"
    class="editor-dialog"
    append-to-body
    @opened="focusFirst"
    @closed="$emit('closed')"
  >
    <ElForm
      :id="formId"
      label-position="top"
      require-asterisk-position="right"
      novalidate
      @submit.prevent="submit"
    >
      <slot />
    </ElForm>
    <template #footer>
      <ElAlert v-if="message" type="error" :title="message" :closable="false" show-icon />
      <ElButton @click="cancel">{{ t('editor.cancel') }}</ElButton>
      <ElButton type="primary" native-type="submit" :form="formId" :aria-busy="busy">
        {{ t('editor.save') }}
      </ElButton>
    </template>
  </ElDialog>
</template>

<!-- Not scoped, as the dialog's own elements are teleported out of this component. -->
<style>
.editor-dialog {
  --gap: clamp(8px, 3vw, 40px);
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 16px);
  max-height: calc(100dvh - 2 * var(--gap));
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

  .el-form {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
    align-items: start;
    column-gap: 20px;
  }

  .el-dialog__footer {
    padding: 12px 20px;
    border-top: 1px solid var(--el-border-color-lighter);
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
