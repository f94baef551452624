<script setup lang="ts">
import { ApiError, usePage } from '@portico/shared'
import { ElAlert, ElButton, ElForm, ElMessage } from 'element-plus'
import { computed, nextTick, onScopeDispose, useId, useTemplateRef } from 'vue'
import LoadError from './LoadError.vue'
import type { Editor, EditorState } from './editor/Editor.ts'
import EditorNotice from './editor/EditorNotice.vue'
import { useEditorText } from './editor/useEditorText.ts'
import { useFields } from './editor/useFields.ts'

const props = defineProps<{
  editor: Editor
  /** Called after a save, and by Cancel. Default: closes the tab. */
  close?: () => unknown
}>()
const emit = defineEmits<{ saved: [] }>()

const state = props.editor as EditorState
const t = useEditorText()
const page = usePage()
const formId = useId()
const root = useTemplateRef('root')
const { fields, busy, message, save } = useFields(state, t)

/** What is gone stays on screen only for the sake of what the user typed. */
const shown = computed(() => state.ready && (!state.gone || state.unsaved))

/** A read sends only the id, so this is the id's fault, whatever the service's validator calls it. */
const isBadId = computed(
  () =>
    !state.ready && state.error instanceof ApiError && [400, 422].includes(state.error.status ?? 0),
)

let isOpen = true
onScopeDispose(() => (isOpen = false))

async function submit(): Promise<void> {
  if (!state.writable || busy.value) return
  const isStored = await save()
  // By now the tab may have closed, and another have opened on the same record.
  if (!isOpen) return
  if (isStored) {
    ElMessage.success(t('saved'))
    emit('saved')
    await leave()
  } else {
    await nextTick()
    showWhyNot()
  }
}

function showWhyNot(): void {
  const refused = root.value?.querySelector('.is-error')
  const control = refused?.querySelector<HTMLElement>(
    'textarea, input:not([type=radio], [disabled])',
  )
  const notice = root.value?.querySelector(':is(.editor-fields, .editor-footer) > .el-alert')
  if (control) control.focus()
  // A team's tests may run under jsdom, which cannot scroll.
  else (refused ?? notice)?.scrollIntoView?.({ block: 'nearest' })
}

function leave(): unknown {
  return props.close ? props.close() : page.close()
}

/** The second half of a double click would save over a notice that nobody has read. */
function ignoreRepeat(click: MouseEvent): void {
  if (click.detail > 1) click.preventDefault()
}
</script>

<template>
  <div ref="root" class="editor-form" :aria-busy="!state.ready && !state.error">
    <div class="editor-fields">
      <ElAlert
        v-if="state.gone"
        type="warning"
        :title="t('gone')"
        :description="state.unsaved ? t('keptToCopy') : ''"
        :closable="false"
        show-icon
      />
      <ElAlert v-else-if="isBadId" type="warning" :title="t('badId')" :closable="false" show-icon />
      <LoadError v-else-if="state.error" :error="state.error" @retry="state.reload" />
      <ElForm
        v-if="shown"
        :id="formId"
        :disabled="!state.writable && !state.unsaved"
        :class="{ 'read-only': !state.writable }"
        label-position="top"
        require-asterisk-position="right"
        novalidate
        @submit.prevent="submit"
      >
        <slot />
      </ElForm>
    </div>
    <div v-if="state.ready || state.error" class="editor-footer">
      <slot v-if="state.writable" name="summary" />
      <EditorNotice :editor="state" :fields />
      <ElAlert
        v-if="message && !state.gone"
        type="error"
        :title="message"
        :closable="false"
        show-icon
      />
      <div class="editor-buttons">
        <ElButton @click="leave">{{ t(state.writable ? 'cancel' : 'close') }}</ElButton>
        <ElButton
          v-if="state.writable"
          type="primary"
          native-type="submit"
          :form="formId"
          :aria-busy="busy"
          @click="ignoreRepeat"
        >
          {{ t('save') }}
        </ElButton>
      </div>
    </div>
  </div>
</template>

<style scoped>
.editor-form {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

:global(.page-card:has(> .editor-form)) {
  max-width: 800px;
}

.el-form {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(max(240px, 40%), 100%), 1fr));
  align-items: start;
  column-gap: 20px;
}

/* It is there to be read. */
.read-only {
  --el-disabled-text-color: var(--el-text-color-regular);
}

.editor-fields > .el-alert,
.editor-footer > .el-alert {
  --el-alert-title-with-description-font-size: var(--el-font-size-base);
  --el-alert-description-font-size: var(--el-font-size-small);
  margin-bottom: 12px;
  overflow-wrap: anywhere;
}

.editor-buttons {
  text-align: end;
}

.el-button[aria-busy='true'] {
  cursor: progress;
  opacity: 0.7;
  transition: opacity 0.2s 0.4s;
}
</style>
