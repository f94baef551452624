<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { WordedEntry } from '../../api/types.generated.ts'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import ChangeTable from './ChangeTable.vue'

const { entry } = defineProps<{ entry: WordedEntry }>()

const { t, d } = useI18n()

const facts = computed(() =>
  [
    [t('audit.time'), d(entry.at, { dateStyle: 'medium', timeStyle: 'long' })],
    [t('audit.who'), entry.who],
    [t('audit.via'), entry.via],
    [t('audit.address'), entry.address],
    [t('audit.target'), entry.target],
    ...entry.facts.map(({ field, values }) => [field, values.join('\n')]),
  ].filter(([, value]) => value),
)
</script>

<template>
  <DialogFrame :title="entry.event">
    <dl>
      <template v-for="([name, value], index) in facts" :key="index">
        <dt>{{ name }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <ChangeTable :rows="entry.changes" :action="entry.action" />
  </DialogFrame>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 26% minmax(0, 1fr);
  gap: 8px 0;
  margin: 0 0 16px;
}

dt,
dd {
  margin: 0;
  padding: 0 8px;
  overflow-wrap: anywhere;
}

dd {
  color: var(--el-text-color-primary);
  white-space: pre-line;
}
</style>
