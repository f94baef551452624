<script setup lang="ts">
import { useList } from '@portico/shared'
import { ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton } from 'element-plus'
import { defineAsyncComponent, ref, shallowRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import type { WordedEntry } from '../../api/types.generated.ts'
import { follow } from '../../api/follow.ts'
import ExportLinks from '../../kit/records/ExportLinks.vue'
import { queryOnScreen } from '../../kit/records/queryOnScreen.ts'
import RecordName from '../../kit/records/RecordName.vue'
import auditText from '../../locales/en.json?audit&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { FILTERS, listEntries, paramsOf } from './api.ts'
import AuditFilters from './AuditFilters.vue'

const EntryDialog = defineAsyncComponent(() => import('./EntryDialog.vue'))

const ALARMING = ['session.fail', 'request.refuse']
const MAX_LINES = 3
const Column = ListColumn<WordedEntry>

useEnglish(auditText)
const { t, d, locale } = useI18n()
const shown = shallowRef<WordedEntry>()
const more = ref(false)

const list = useList({
  filters: FILTERS,
  async load(query, signal) {
    const page = await listEntries(query, signal)
    more.value = page.more
    return page
  },
})
// On a later page, each new entry would push along the rows that are being read.
follow(() => list.query.page === 1 && list.reload(), 'activity')
watch(locale, list.reload)
</script>

<template>
  <PageCard :heading="t('audit.heading')">
    <template #actions>
      <ExportLinks
        v-action:export
        path="/audit/export"
        :query="{ ...paramsOf(queryOnScreen(list)), words: true }"
      />
    </template>

    <AuditFilters :list />

    <ListTable :list>
      <Column v-slot="{ row }" :label="t('audit.time')">
        <RecordName
          :name="d(row.at, { timeStyle: 'medium' })"
          :detail="d(row.at, { dateStyle: 'medium' })"
        />
      </Column>
      <Column v-slot="{ row }" :label="t('audit.who')">
        <div class="who"><RecordName :name="row.who" :detail="row.address ?? ''" /></div>
      </Column>
      <Column v-slot="{ row }" :label="t('audit.event')" kind="main">
        <div :class="{ alarming: ALARMING.includes(row.action) }">
          <RecordName :name="row.event" :detail="row.target ?? ''" />
        </div>
      </Column>
      <Column v-slot="{ row }" :label="t('audit.summary')" kind="optional">
        <div v-for="line in row.summary.slice(0, MAX_LINES)" :key="line" class="summary">
          {{ line }}
        </div>
        <div v-if="row.summary.length > MAX_LINES">…</div>
      </Column>
      <Column v-slot="{ row }" :label="t('audit.details')" kind="buttons">
        <ElButton link type="primary" @click="shown = row">{{ t('audit.details') }}</ElButton>
      </Column>
    </ListTable>
    <p v-if="more">{{ t('audit.more') }}</p>

    <EntryDialog v-if="shown" :entry="shown" @closed="shown = undefined" />
  </PageCard>
</template>

<style scoped>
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
  color: var(--el-text-color-secondary);
}
</style>
