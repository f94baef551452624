<script setup lang="ts">
import { ElAlert } from 'element-plus'
import { computed } from 'vue'
import type { EditorState } from './Editor.ts'
import { useEditorText } from './useEditorText.ts'
import type { Field } from './useFields.ts'

const MAX_QUOTED = 60

const { editor, fields } = defineProps<{
  editor: EditorState
  fields: ReadonlyMap<string, Field>
}>()

const t = useEditorText()

const changed = computed(() => {
  const named = [...fields].flatMap(([name, { label, storedText }]) => {
    if (!label || !editor.theirs.includes(name)) return []
    const value = storedText()
    return value && value.length <= MAX_QUOTED ? t('nowIs', { label, value }) : label
  })
  return named.join(t('comma')) || t('otherDetails')
})

const notice = computed(() => {
  const { writable, unsaved, gone, behind, stopped, theirs } = editor
  if (gone) return behind ? { title: t('savedEarlier') } : undefined
  if (!writable) {
    const title = t(behind ? 'savedEarlier' : 'noLongerWritable')
    return unsaved ? { title, description: t('keptToCopy') } : undefined
  }
  if (stopped || theirs.length > 0) {
    const title = t('changedMeanwhile', { fields: changed.value })
    return { title, description: stopped ? t('saveAgain') : '' }
  }
  return behind ? { title: t('savedEarlier') } : undefined
})
</script>

<template>
  <ElAlert v-if="notice" v-bind="notice" type="warning" :closable="false" show-icon />
</template>
