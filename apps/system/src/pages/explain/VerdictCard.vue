<script setup lang="ts">
import {
  CircleCheckFilled,
  CircleCloseFilled,
  QuestionFilled,
  WarningFilled,
} from '@element-plus/icons-vue'
import { ElIcon } from 'element-plus'
import { useI18n } from 'vue-i18n'

const LOOKS = {
  allowed: { icon: CircleCheckFilled, colour: 'success' },
  pageless: { icon: WarningFilled, colour: 'warning' },
  refused: { icon: CircleCloseFilled, colour: 'danger' },
  passed: { icon: QuestionFilled, colour: 'info' },
}

defineProps<{
  verdict: keyof typeof LOOKS
  /** Whose verdict it is, where there are two sides. */
  side?: string | undefined
}>()

const { t } = useI18n()
</script>

<template>
  <section :aria-label="side ?? t('explain.answer')">
    <h2>
      <ElIcon :color="`var(--el-color-${LOOKS[verdict].colour})`" :size="20">
        <component :is="LOOKS[verdict].icon" />
      </ElIcon>
      {{ t(`explain.${verdict}`) }}
      <small v-if="side && verdict !== 'passed'">{{ side }}</small>
    </h2>
    <dl><slot /></dl>
  </section>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: fit-content(35%) minmax(0, 1fr);
  gap: 10px 20px;
  align-items: baseline;
  margin: 0;
}

small {
  margin-inline-start: auto;
  font-size: var(--el-font-size-base);
  font-weight: normal;
}

small,
dl :slotted(dt),
dl :slotted(code) {
  color: var(--el-text-color-secondary);
}

dl :slotted(dd) {
  grid-column: 2;
  margin: 0;
}

dl :slotted(code) {
  font-size: var(--el-font-size-extra-small);
}
</style>
