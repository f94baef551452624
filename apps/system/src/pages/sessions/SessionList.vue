<script setup lang="ts">
import { attempt, useList } from '@portico/shared'
import { FilterBar, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElInput, ElTag } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { follow } from '../../api/follow.ts'
import type { OnlineSession } from '../../api/types.generated.ts'
import RecordName from '../../kit/records/RecordName.vue'
import { useConfirm } from '../../kit/records/useConfirm.ts'
import sessionsText from '../../locales/en.json?sessions&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { useFormats } from '../../locales/useFormats.ts'
import { endAllSessions, endSession, endSessionsOf, listSessions } from './api.ts'

const Column = ListColumn<OnlineSession>

useEnglish(sessionsText)
const { t } = useI18n()
const { time } = useFormats()
const confirm = useConfirm()
const list = useList({ filters: ['search'], load: listSessions })
follow(list.reload, 'activity')

async function ask(what: string, end: () => Promise<void>, name?: string): Promise<void> {
  if (!(await confirm(t('sessions.end'), t(`sessions.confirm.${what}`, { name })))) return
  await attempt(end, t('sessions.ended'))
  await list.reload()
}
</script>

<template>
  <PageCard :heading="t('sessions.heading')">
    <template #actions>
      <ElButton v-action:end @click="ask('endAll', endAllSessions)">{{
        t('sessions.endAll')
      }}</ElButton>
    </template>

    <FilterBar @search="list.search" @reset="list.reset">
      <ElInput
        v-model="list.filters.search"
        :placeholder="t('sessions.search')"
        :aria-label="t('sessions.search')"
        maxlength="200"
      />
    </FilterBar>

    <ListTable :list>
      <Column v-slot="{ row }" :label="t('sessions.user')" kind="main">
        <RecordName :name="row.name" :detail="row.username" />
      </Column>
      <Column v-slot="{ row }" :label="t('sessions.device')" kind="optional">
        <RecordName :name="row.device" :detail="row.address" />
      </Column>
      <Column v-slot="{ row }" :label="t('sessions.method')" kind="optional">
        <RecordName
          :name="t(`sessions.methods.${row.method}`)"
          :detail="row.secondFactor ? t('sessions.secondFactor') : ''"
        />
      </Column>
      <Column v-slot="{ row }" :label="t('sessions.started')" kind="optional">
        {{ time(row.createdAt) }}
      </Column>
      <Column v-slot="{ row }" :label="t('sessions.used')" kind="main">{{
        time(row.usedAt)
      }}</Column>
      <Column v-slot="{ row }" v-action:end :label="t('actions')" kind="buttons">
        <ElTag v-if="row.current" type="info" disable-transitions>{{
          t('sessions.current')
        }}</ElTag>
        <template v-else>
          <ElButton link type="danger" @click="ask('end', () => endSession(row), row.name)">
            {{ t('sessions.end') }}
          </ElButton>
          <ElButton link type="danger" @click="ask('endUser', () => endSessionsOf(row), row.name)">
            {{ t('sessions.endUser') }}
          </ElButton>
        </template>
      </Column>
    </ListTable>
  </PageCard>
</template>
