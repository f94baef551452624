<script setup lang="ts" generic="Value extends TreeKey | TreeKey[] | null | undefined">
import { ElOption, ElSelect } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { TreeKey } from '../trees/treeRows.ts'
import type { Choice } from './choices.ts'
import type { Options } from './useOptions.ts'

defineProps<{
  /** Where the choices come from. If that failed, opening the select tries again. */
  source: Options<unknown>
  choices: Choice[]
}>()
const model = defineModel<Value>({ required: true })

const { t } = useI18n()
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
    @visible-change="(visible) => visible && source.error && source.reload()"
  >
    <ElOption
      v-for="{ value, label, note, depth = 0, disabled } in choices"
      :key="value"
      :value
      :label
      :disabled
    >
      <span :style="{ paddingInlineStart: `${depth * 16}px` }">{{ label }}</span>
      <small v-if="note">{{ note }}</small>
    </ElOption>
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
