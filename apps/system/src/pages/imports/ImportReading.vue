<script setup lang="ts">
import { ElOption, ElRadio, ElRadioGroup, ElSelect } from 'element-plus'
import { useId } from 'vue'
import { useI18n } from 'vue-i18n'
import type { ImportReading } from '../../api/types.generated.ts'

defineProps<{ reading: ImportReading }>()
const emit = defineEmits<{ readAs: [source: string]; answer: [id: string, value: string] }>()

const { t } = useI18n()
const labelId = useId()
</script>

<template>
  <div class="source">
    <span aria-hidden="true">{{ t('imports.readAs') }}</span>
    <ElSelect
      :model-value="reading.source"
      :aria-label="t('imports.readAs')"
      :persistent="false"
      @update:model-value="emit('readAs', $event)"
    >
      <ElOption v-for="{ value, label } in reading.sources" :key="value" :value :label />
    </ElSelect>
    <small>{{
      t(reading.source === reading.recognised ? 'imports.assumed' : 'imports.chosen', {
        name: reading.sources.find(({ value }) => value === reading.recognised)?.label,
      })
    }}</small>
  </div>
  <div
    v-for="{ id, text, choices, answer } in reading.questions"
    :key="id"
    :class="['question', { open: answer === null }]"
  >
    <div :id="`${labelId}-${id}`">{{ text }}</div>
    <ElRadioGroup
      :model-value="answer ?? undefined"
      :aria-labelledby="`${labelId}-${id}`"
      @update:model-value="emit('answer', id, String($event))"
    >
      <ElRadio v-for="{ value, label } in choices" :key="value" :value>{{ label }}</ElRadio>
    </ElRadioGroup>
  </div>
</template>

<style scoped>
.source {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 12px;
}

.el-select {
  flex: 1 1 200px;
  max-width: 260px;
}

.question {
  padding: 8px 12px 2px;
  border-radius: 8px;
  background: var(--el-fill-color-light);
  color: var(--el-text-color-primary);
  overflow-wrap: anywhere;
}

.open {
  background: var(--el-color-warning-light-9);
}

.el-radio {
  height: auto;
  min-height: 32px;
  white-space: normal;
}
</style>
