<script setup lang="ts">
import { usePage } from '@portico/shared'
import { EditorField, EditorForm, type Editor } from '@portico/shared/ui'
import { ref, watch, watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import { follow } from '../../api/follow.ts'
import DialogFrame from './DialogFrame.vue'
import { useMayDiscard } from './useMayDiscard.ts'

const props = defineProps<{ editor: Editor; title: string; narrow?: boolean }>()
defineEmits<{ closed: [] }>()

const { t } = useI18n()
const page = usePage()
const mayDiscard = useMayDiscard()
const open = ref(true)
const isIn = ref(false)

// A form that holds changes keeps still under the user's hands. Saving it finds what has happened.
follow(() => props.editor.item && !props.editor.unsaved && props.editor.reload())

watchEffect((onCleanup) => {
  page.title.value = props.title
  onCleanup(() => (page.title.value = undefined))
})

// By the time the dialog has slid in and has its record, a quick user may have chosen a field.
watch([isIn, () => !props.editor.item], focusFirst, { flush: 'post' })

function focusFirst(): void {
  const dialog = document.activeElement
  if (!isIn.value || !dialog?.matches('.el-dialog')) return
  dialog.querySelector<HTMLElement>('.el-form-item input:enabled:not([type=radio])')?.focus()
}

async function close(): Promise<void> {
  open.value = props.editor.unsaved && !(await mayDiscard())
}

/** The form still takes keys while the dialog fades. */
function ignoreIfClosed(submit: Event): void {
  if (open.value) return
  submit.preventDefault()
  submit.stopPropagation()
}
</script>

<template>
  <DialogFrame
    :model-value="open"
    :title
    :width="narrow ? 440 : 680"
    :before-close="close"
    :close-on-click-modal="false"
    body-class="editor-dialog"
    @opened="isIn = true"
    @closed="$emit('closed')"
  >
    <EditorForm :editor :close @submit.capture="ignoreIfClosed">
      <slot />
      <!-- The list has this switch. Here it only gives a conflict its words. -->
      <EditorField
        v-if="editor.item"
        v-show="false"
        name="enabled"
        :label="t('status')"
        :format="(enabled) => t(enabled ? 'enabled' : 'disabled')"
      />
      <template #summary><slot name="summary" /></template>
    </EditorForm>
  </DialogFrame>
</template>

<!-- Not scoped, as a dialog's own elements are teleported. Its fields scroll above its buttons. -->
<style>
.dialog-frame > .el-dialog__body.editor-dialog {
  display: flex;
  flex-direction: column;
  padding: 0;

  .editor-fields {
    padding: 4px 20px;
    overflow-y: auto;
  }

  [aria-busy='true'] > .editor-fields {
    min-height: 200px;
  }

  .editor-footer {
    padding: 12px 20px;
    border-top: 1px solid var(--el-border-color-lighter);
  }
}
</style>
