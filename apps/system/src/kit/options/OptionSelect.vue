<script setup lang="ts" generic="Value extends TreeKey | TreeKey[] | null | undefined">
import { ElOption, ElSelect } from 'element-plus'
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { TreeKey } from '../../api/resources.ts'
import { hasText } from '../records/hasText.ts'
import { MAX_CHOICES, type Choice } from './choices.ts'
import type { Options } from './useOptions.ts'

const { source, choices } = defineProps<{
  /** Where the choices come from. If that failed, opening the select tries again. */
  source: Options<unknown>
  choices: Choice[]
}>()
const model = defineModel<Value>({ required: true })

const { t } = useI18n()
const typed = ref('')

const matches = computed(() =>
  choices.filter(({ label, note }) => hasText([label, note], typed.value)),
)

/** What is chosen is always among them, as the select reads its labels from its options. */
const shown = computed(() => {
  const chosen = new Set<unknown>([model.value].flat())
  return matches.value.filter(({ value }, index) => index < MAX_CHOICES || chosen.has(value))
})

function onToggle(visible: boolean): void {
  if (!visible) typed.value = ''
  else if (source.error) void source.reload()
}
</script>

<template>
  <ElSelect
    v-model="model"
    :class="{ waiting: !source.loaded && !source.error }"
    :value-on-clear="null"
    :no-data-text="source.error?.message ?? t(source.loaded ? 'noChoices' : 'loading')"
    :reserve-keyword="false"
    :persistent="false"
    placeholder=""
    filterable
    default-first-option
    :filter-method="(text: string) => (typed = text)"
    @visible-change="onToggle"
  >
    <ElOption
      v-for="{ value, label, fullLabel, note, depth = 0, disabled } in shown"
      :key="value"
      :value
      :label="fullLabel ?? label"
      :disabled
    >
      <span :style="{ paddingInlineStart: `${depth * 16}px` }">{{ label }}</span>
      <small v-if="note">{{ note }}</small>
    </ElOption>
    <template v-if="matches.length > shown.length" #footer>
      <small>{{ t('typeForMore', { count: matches.length - shown.length }) }}</small>
    </template>
  </ElSelect>
</template>

<style scoped>
/* Until the labels have come, the select would show bare ids. */
.waiting :deep(.el-select__selected-item:not(.el-select__input-wrapper)) {
  visibility: hidden;
}

small {
  margin-inline-start: 8px;
  color: var(--el-text-color-secondary);
  font-weight: normal;
}
</style>
