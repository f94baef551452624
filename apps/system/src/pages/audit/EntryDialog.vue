<script setup lang="ts">
import { computed } from 'vue'
import type { AuditEntry } from '../../api/types.generated.ts'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import sessionsText from '../../locales/en.json?sessions&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import ChangeTable from './ChangeTable.vue'
import { useAuditText } from './useAuditText.ts'

const { entry } = defineProps<{ entry: AuditEntry }>()

useEnglish(sessionsText)
const { t, te, d, eventOf, fieldOf, textOf, whoOf } = useAuditText()

const facts = computed(() =>
  [
    [t('audit.time'), d(entry.at, { dateStyle: 'medium', timeStyle: 'long' })],
    [t('audit.who'), whoOf(entry)],
    [t('audit.via'), entry.username && entry.viaText],
    [t('audit.address'), entry.address],
    [t('audit.target'), entry.target],
    ...Object.entries({ ...entry.details, reason: entry.reasonText }).map(([name, value]) => [
      fieldOf(name),
      name === 'method' && te(`sessions.methods.${value}`) ? t(`sessions.methods.${value}`) : value,
    ]),
  ].filter(([, value]) => value != null),
)
</script>

<template>
  <DialogFrame :title="eventOf(entry.action)">
    <dl>
      <template v-for="([name, value], index) in facts" :key="index">
        <dt>{{ name }}</dt>
        <dd>{{ textOf(value) }}</dd>
      </template>
    </dl>
    <ChangeTable :entry />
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
}
</style>
