<script setup lang="ts">
import { ElButton, ElFormItem } from 'element-plus'
import { computed, inject, onScopeDispose, useTemplateRef } from 'vue'
import { useEditorText } from './editor/useEditorText.ts'
import { fieldsKey, type Field } from './editor/useFields.ts'
import { copyOf, type Fields } from './editor/values.ts'

/** These show their value as it is. That of a select or a radio may be a key. */
const TEXT_BOX =
  'textarea, input:not([role=combobox], [type=radio], [type=checkbox], [type=password])'

const props = defineProps<{
  /** The field's name in the form. The service's errors for that name show here. */
  name: string
  label?: string
  hint?: string
  required?: boolean
  /** Takes a whole row of the form. */
  wide?: boolean
  /** Words a value that someone else has stored. A text box needs none. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `name` does not carry its type
  format?: (value: any) => string
}>()

const owner = inject(fieldsKey, null)
if (!owner) throw new Error('Put each EditorField inside an EditorForm.')
const { editor, fields, errorAt } = owner

const t = useEditorText()
const item = useTemplateRef<{ $el: Element }>('item')
const error = computed(() => errorAt(props.name))

const field: Field = {
  get label() {
    return props.label ?? item.value?.$el.querySelector('.el-checkbox__label')?.textContent.trim()
  },
  get required() {
    return props.required
  },
  storedText,
}
fields.set(props.name, field)
onScopeDispose(() => fields.get(props.name) === field && fields.delete(props.name))

function storedText(): string | undefined {
  const value = { ...(editor.item as Fields), ...editor.stored }[props.name]
  if (value == null || value === '') return undefined
  if (props.format) return props.format(value)
  if (typeof value === 'boolean' && item.value?.$el.querySelector('[type=checkbox]'))
    return t(value ? 'on' : 'off')
  const isText = typeof value !== 'object' && item.value?.$el.querySelector(TEXT_BOX)
  return isText ? String(value) : undefined
}

function useTheirs(): void {
  editor.form[props.name] = copyOf(editor.stored)[props.name]
  // The button goes, and would take the focus with it.
  item.value?.$el.querySelector<HTMLElement>('input, textarea')?.focus()
}
</script>

<template>
  <ElFormItem ref="item" :label :required :error :show-message="false" :class="{ wide }">
    <slot />
    <p v-if="error" class="error" role="alert">{{ error }}</p>
    <p v-else-if="hint">{{ hint }}</p>
    <div v-if="editor.clashing.includes(name)" class="clash">
      <p>
        {{
          storedText() ? t('changedByOthersTo', { value: storedText() }) : t('changedByOthersToo')
        }}
      </p>
      <!-- At the start of its line: Save was at the end of one before this appeared. -->
      <ElButton size="small" @click="useTheirs">{{ t('useTheirs') }}</ElButton>
    </div>
    <p v-else-if="editor.theirs.includes(name)">{{ t('changedByOthers') }}</p>
  </ElFormItem>
</template>

<style scoped>
.wide {
  grid-column: 1 / -1;
}

p {
  width: 100%;
  margin: 4px 0 0;
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
  line-height: 1.4;
  overflow-wrap: anywhere;
}

.error {
  color: var(--el-color-danger);
}

.clash {
  width: 100%;
  margin-top: 6px;
  padding: 4px 10px;
  box-sizing: border-box;
  border-radius: 4px;
  background: var(--el-color-warning-light-9);
}

.clash p {
  color: var(--el-text-color-primary);
  white-space: pre-wrap;
}
</style>
