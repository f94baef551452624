<script setup lang="ts">
import { attempt, can, useList } from '@portico/shared'
import { ListColumn, ListTable } from '@portico/shared/ui'
import { ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App, Release, ReleaseReport } from '../../api/types.generated.ts'
import { afterWrites, refreshAll } from '../../api/writes.ts'
import { useRoleOptions } from '../../kit/options/useRoleOptions.ts'
import RecordName from '../../kit/records/RecordName.vue'
import { useConfirm } from '../../kit/records/useConfirm.ts'
import { useFormats } from '../../locales/useFormats.ts'
import type { AppApi } from './api.ts'
import AppSection from './AppSection.vue'
import ErrorRate from './ErrorRate.vue'
import { isBuiltIn } from './hosting.ts'
import PromoteDialog from './PromoteDialog.vue'
import RefreshDialog from './RefreshDialog.vue'
import ReleaseState from './ReleaseState.vue'
import ReportNotice from './ReportNotice.vue'
import ReportsDialog from './ReportsDialog.vue'
import { useReleaseLosses } from './useReleaseLosses.ts'

const { app, api } = defineProps<{ app: App; api: AppApi }>()

const Column = ListColumn<Release>

const { t, n } = useI18n()
const { time } = useFormats()
const confirm = useConfirm()
const lossesOf = useReleaseLosses()
// Whoever may only look is not told the roles' names.
const options = can('system:app:publish') ? useRoleOptions() : undefined
const roles = computed(() => options?.items ?? [])
const list = useList({ load: (_, signal) => api.releases(signal) })
afterWrites(list.reload)
const report = shallowRef<ReleaseReport>()
const promoting = shallowRef<{ app: App; version: string }>()
const reading = shallowRef<{ version: string; about: 'errors' | 'failures' }>()
const refreshing = shallowRef<App>()
const movesPages = computed(() => list.items.some(({ replaces }) => replaces?.length))

/** Each question starts from the app as it is by now, and its write names that state. */
function withLatest(ask: (latest: App) => unknown): Promise<boolean> {
  return attempt(async () => {
    const latest = await api.read()
    if (latest.releasesVersion !== app.releasesVersion) refreshAll()
    await ask(latest)
  })
}

async function rollBack(seen: App): Promise<void> {
  const { rollbackTo: version, staged } = seen
  const question = version
    ? t('apps.confirmRollBack', { version })
    : t('apps.confirmTakeBack', { version: staged?.version ?? seen.version })
  const losses = await lossesOf({ act: 'app.rollBack', id: seen.name }, !!staged)
  const text = [question, ...losses].join('\n\n')
  // With nothing left to go back to, the server says so.
  if (version !== null && !(await confirm(t('apps.rollBack'), text))) return
  report.value = await api.rollBack(seen)
}
</script>

<template>
  <AppSection
    :heading="t('apps.releases')"
    :about="t(app.entryUrl ? 'apps.hostedAbout' : 'apps.releasesAbout')"
  >
    <template #actions>
      <ElButton
        v-if="app.entryUrl"
        v-action:publish
        @click="withLatest((latest) => (refreshing = latest))"
      >
        {{ t('apps.readAgain') }}
      </ElButton>
      <ElButton
        v-if="app.rollbackTo !== null && !isBuiltIn(app)"
        v-action:publish
        @click="withLatest(rollBack)"
      >
        {{ t('apps.rollBack') }}
      </ElButton>
    </template>

    <ReportNotice v-if="report" :report :roles />

    <ListTable :list :rows="list.items" row-key="version" :empty="t('apps.noReleases')">
      <Column v-slot="{ row }" :label="t('apps.version')" kind="main">
        <RecordName :name="row.version" :detail="time(row.createdAt)" />
      </Column>
      <Column v-slot="{ row }" :label="t('status')" kind="main">
        <ReleaseState :release="row" :roles />
        <template v-for="about in ['errors', 'failures'] as const" :key="about">
          <div v-if="row[about]" class="in-place-of-column">
            <ElButton link type="danger" @click="reading = { version: row.version, about }">
              {{ t(`apps.${about}`) }}
            </ElButton>
          </div>
        </template>
      </Column>
      <Column v-if="movesPages" v-slot="{ row }" :label="t('apps.replaces')" kind="optional">
        <div v-for="route in row.replaces" :key="route">
          <code>{{ route }}</code>
        </div>
        <template v-if="!row.replaces?.length">{{ t('apps.none') }}</template>
      </Column>
      <Column v-slot="{ row }" :label="t('apps.publishedBy')" kind="optional">
        {{ row.publishedByText ?? t('apps.theServer') }}
      </Column>
      <Column v-if="!app.entryUrl" v-slot="{ row }" :label="t('apps.size')" kind="optional">
        {{ n(Math.ceil(row.bytes / 1024)) }} kB
      </Column>
      <Column v-slot="{ row }" :label="t('apps.errors')" kind="optional">
        <ErrorRate :release="row" @show="reading = { version: row.version, about: 'errors' }" />
      </Column>
      <Column v-slot="{ row }" :label="t('apps.failures')" kind="optional">
        <ElButton
          v-if="row.failures > 0"
          class="failures"
          link
          type="danger"
          @click="reading = { version: row.version, about: 'failures' }"
        >
          {{ t('apps.reports', { total: n(row.failures) }, row.failures) }}
        </ElButton>
        <template v-else>{{ t('apps.none') }}</template>
      </Column>
      <Column
        v-if="!app.entryUrl && !isBuiltIn(app)"
        v-slot="{ row }"
        v-action:publish
        :label="t('actions')"
        kind="buttons"
      >
        <ElButton
          v-if="row.state !== 'live'"
          link
          type="primary"
          @click="withLatest((latest) => (promoting = { app: latest, version: row.version }))"
        >
          {{ t('apps.promote') }}
        </ElButton>
      </Column>
    </ListTable>

    <PromoteDialog
      v-if="promoting"
      :api
      v-bind="promoting"
      @done="report = $event"
      @closed="promoting = undefined"
    />
    <RefreshDialog
      v-if="refreshing"
      :api
      :app="refreshing"
      @done="report = $event"
      @closed="refreshing = undefined"
    />
    <ReportsDialog v-if="reading" :api v-bind="reading" @closed="reading = undefined" />
  </AppSection>
</template>

<style scoped>
.failures,
.in-place-of-column > .el-button {
  min-height: 24px;
  padding-inline: 0;
  border-inline: 0;
}

/* Below this width, the table leaves out its optional columns. */
@container (width >= 720px) {
  .in-place-of-column {
    display: none;
  }
}
</style>
