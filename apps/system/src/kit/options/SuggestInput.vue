<script setup lang="ts">
import { hasWords, wordsOf } from '@portico/shared/i18n'
import { ElAutocomplete } from 'element-plus'
import { nextTick, useTemplateRef } from 'vue'
import { MAX_CHOICES, type Choice } from './choices.ts'

const { choices } = defineProps<{
  /** One is also found by its `texts`, such as its titles in other languages. */
  choices: (Choice & { texts?: string[] })[]
}>()
const text = defineModel<string | null | undefined>({ required: true })

async function suggest(typed: string): Promise<Choice[]> {
  const words = wordsOf(typed)
  return choices
    .filter(({ value, label, texts = [] }) => hasWords([String(value), label, ...texts], words))
    .slice(0, MAX_CHOICES)
}

const input = useTemplateRef('input')

/** After Enter, Element Plus opens the suggestions again, over what the user has asked for. */
const close = (): Promise<void> => nextTick(() => input.value?.close())
</script>

<template>
  <ElAutocomplete
    ref="input"
    :model-value="text ?? ''"
    :fetch-suggestions="suggest"
    :debounce="0"
    hide-loading
    select-when-unmatched
    @select="close"
    @update:model-value="text = String($event)"
  >
    <template #default="{ item }">
      {{ item['value'] }} <small>{{ item['label'] }}</small>
    </template>
  </ElAutocomplete>
</template>

<style scoped>
small {
  margin-inline-start: 8px;
  color: var(--el-text-color-secondary);
}
</style>
