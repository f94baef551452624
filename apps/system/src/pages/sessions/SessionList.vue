<script setup lang="ts">
import { attempt, useList, usePermissions } from '@portico/shared'
import { FilterBar, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElInput, ElMessage, ElTag } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { follow } from '../../api/follow.ts'
import type { OnlineSession } from '../../api/types.generated.ts'
import RecordName from '../../kit/records/RecordName.vue'
import { useConfirm } from '../../kit/records/useConfirm.ts'
import sessionsText from '../../locales/en.json?sessions&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { useFormats } from '../../locales/useFormats.ts'
import { countSessions, endAllSessions, endSession, endSessionsOf, listSessions } from './api.ts'

const Column = ListColumn<OnlineSession>

useEnglish(sessionsText)
const { t, n } = useI18n()
const { counted, time } = useFormats()
const { user: me } = usePermissions()
const confirm = useConfirm()
const list = useList({ filters: ['search'], load: listSessions })
follow(list.reload, 'activity')

const isMine = ({ userId }: OnlineSession): boolean => userId === me.value?.id

async function ask(question: string, end: () => Promise<void>): Promise<void> {
  if (!(await confirm(t('sessions.end'), question))) return
  await attempt(end, t('sessions.ended'))
  await list.reload()
}

function endOne(row: OnlineSession): Promise<void> {
  const key = isMine(row) ? 'sessions.confirm.endOwn' : 'sessions.confirm.end'
  return ask(t(key, { name: row.name }), () => endSession(row))
}

/** Those of the row's user, or everyone's. This browser's session is never among them. */
async function endMany(row?: OnlineSession): Promise<void> {
  const { sessions, users } = await countSessions(row?.userId)
  if (sessions === 0) {
    ElMessage.info(t('sessions.noOthers'))
    return list.reload()
  }
  const key = row ? (isMine(row) ? 'endMine' : 'endUser') : 'endAll'
  const values = { name: row?.name, count: n(sessions), people: counted('sessions.people', users) }
  await ask(t(`sessions.confirm.${key}`, values, sessions), () =>
    row ? endSessionsOf(row) : endAllSessions(),
  )
}
</script>

<template>
  <PageCard :heading="t('sessions.heading')">
    <template #actions>
      <ElButton v-action:end @click="attempt(endMany)">{{ t('sessions.endAll') }}</ElButton>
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
          <ElButton link type="danger" @click="endOne(row)">
            {{ t('sessions.end') }}
          </ElButton>
          <ElButton link type="danger" @click="attempt(() => endMany(row))">
            {{ t(isMine(row) ? 'sessions.endMine' : 'sessions.endUser') }}
          </ElButton>
        </template>
      </Column>
    </ListTable>
  </PageCard>
</template>
