<script setup lang="ts">
import { useList } from '@portico/shared'
import { ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElText } from 'element-plus'
import { ref, shallowRef } from 'vue'
import type { AuditEntry } from '../api/types.generated.ts'
import RecordName from '../records/RecordName.vue'
import { exportUrl, FILTERS, listEntries } from './api.ts'
import AuditFilters from './AuditFilters.vue'
import EntryDialog from './EntryDialog.vue'
import { useAuditText } from './useAuditText.ts'

const ALARMING = ['session.fail', 'request.refuse']
const Column = ListColumn<AuditEntry>

const { t, d, eventOf, fieldOf, whoOf } = useAuditText()
const shown = shallowRef<AuditEntry>()
const more = ref(false)

const list = useList({
  filters: FILTERS,
  async load(query, signal) {
    const page = await listEntries(query, signal)
    more.value = page.more
    return page
  },
})

function summaryOf({ before, after, details }: AuditEntry): string {
  if (before && after) return Object.keys(after).map(fieldOf).join(' · ')
  return String(details?.['reason'] ?? details?.['status'] ?? '')
}
</script>

<template>
  <PageCard :heading="t('heading')">
    <template #actions>
      <!-- Links, so that the browser streams a long trail to disk. -->
      <ElButton
        v-for="format in ['csv', 'xlsx'] as const"
        :key="format"
        v-action:export
        tag="a"
        :href="exportUrl(list.query, format)"
        download
      >
        {{ t(`export.${format}`) }}
      </ElButton>
    </template>

    <AuditFilters :list />

    <ListTable :list>
      <Column v-slot="{ row }" :label="t('time')">
        <RecordName
          :name="d(row.at, { timeStyle: 'medium' })"
          :detail="d(row.at, { dateStyle: 'medium' })"
        />
      </Column>
      <Column v-slot="{ row }" :label="t('who')">
        <div class="who"><RecordName :name="whoOf(row)" :detail="row.address ?? ''" /></div>
      </Column>
      <Column v-slot="{ row }" :label="t('event')" kind="main">
        <div :class="{ alarming: ALARMING.includes(row.action) }">
          <RecordName :name="eventOf(row.action)" :detail="row.target ?? ''" />
        </div>
      </Column>
      <Column v-slot="{ row }" :label="t('summary')" kind="optional">
        <div class="summary">{{ summaryOf(row) }}</div>
      </Column>
      <Column v-slot="{ row }" :label="t('details')" kind="buttons">
        <ElButton link type="primary" @click="shown = row">{{ t('details') }}</ElButton>
      </Column>
    </ListTable>
    <ElText v-if="more" tag="p" size="small">{{ t('more') }}</ElText>

    <EntryDialog v-if="shown" :entry="shown" @closed="shown = undefined" />
  </PageCard>
</template>

<style scoped>
a {
  text-decoration: none;
}

.alarming {
  color: var(--el-color-danger);
}

.who,
.summary {
  max-width: 30cqi;
  white-space: normal;
}

p {
  margin: 0;
}
</style>
