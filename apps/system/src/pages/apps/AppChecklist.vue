<script setup lang="ts">
import { usePortal } from '@portico/shared'
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import { refreshAll } from '../../api/writes.ts'
import type { Backend } from '../../kit/options/useBackend.ts'
import type { AppApi } from './api.ts'
import AppSection from './AppSection.vue'
import CheckItem from './CheckItem.vue'
import { checkOrigin, type Verdict } from './checkOrigin.ts'
import FirstRelease from './FirstRelease.vue'
import { awaitsOldFrontEnd } from './hosting.ts'

const ROLES = '/system/roles'

const { app, backend } = defineProps<{ app: App; api: AppApi; backend: Backend }>()
const holdsToken = defineModel<boolean>('holdsToken')

const { t } = useI18n()
const portal = usePortal()
const round = ref(0)
const verdict = ref<Verdict>()
const awaitsOld = computed(() => awaitsOldFrontEnd(app, backend))
const ownOrigin = computed(() => (app.isolated ? app.url : null))

watch(
  [ownOrigin, round],
  async ([origin], _, onCleanup) => {
    const stale = new AbortController()
    onCleanup(() => stale.abort())
    verdict.value = undefined
    const found = origin ? await checkOrigin(origin, stale.signal) : undefined
    if (!stale.signal.aborted) verdict.value = found
  },
  { immediate: true },
)

const words = computed(() => {
  const { url, apiPath, apiUrl, version, staged } = app
  return {
    origin: url,
    apiPath,
    apiUrl,
    version: version ?? staged?.version,
    portal: location.origin,
  }
})
const done = (key: string, state: 'done' | 'unknown' = 'done') => ({
  state,
  text: t(`apps.checks.findings.${key}`, words.value),
})
const wrong = (key: string) => ({
  ...done(key),
  state: 'wrong' as const,
  wayOut: t(`apps.checks.waysOut.${key}`, words.value),
})

const origin = computed(() => {
  if (!app.url) return wrong('noOrigin')
  if (!app.isolated) return done('originLater', 'unknown')
  if (!verdict.value) return done('trying', 'unknown')
  return ['works', 'noCookie'].includes(verdict.value) ? done('answers') : wrong(verdict.value)
})
const cookie = computed(() => {
  if (verdict.value === 'works') return done('cookie')
  return verdict.value === 'noCookie' ? wrong('noCookie') : done('cookieUntried', 'unknown')
})
const calls = computed(() => {
  if (app.backend) return backend.app ? done('backendApi') : wrong('noBackend')
  if (!app.apiPath) return undefined
  return app.apiUrl ? done('api') : wrong('noApiUrl')
})
const release = computed(() => {
  if (app.version) return done('released')
  if (app.staged) return done('rollingOut')
  if (awaitsOld.value) return wrong('noOldFrontEnd')
  return wrong(app.backend ? 'noMovedPages' : 'noRelease')
})
const grants = computed(() => {
  if (!app.enabled) return wrong('off')
  if (app.backend) return done('backendGrants')
  if (!app.version) return done('grantLater', 'unknown')
  if (app.granted) return done('granted')
  const fault = wrong('notGranted')
  return app.format === 'site' ? { ...fault, wayOut: t('apps.site.notGranted') } : fault
})

const reload = (): void => location.reload()

function checkAgain(): void {
  round.value++
  refreshAll()
}
</script>

<template>
  <AppSection
    :heading="t('apps.checks.heading')"
    :about="t(app.isolated ? 'apps.checks.about' : 'apps.checks.aboutTrusted')"
  >
    <template #actions>
      <ElButton @click="checkAgain">{{ t('apps.checks.again') }}</ElButton>
    </template>
    <ul aria-live="polite" :aria-busy="!!ownOrigin && !verdict">
      <CheckItem v-if="app.isolated || awaitsOld" v-bind="origin">
        <ElButton v-if="verdict === 'unlisted'" @click="reload">
          {{ t('apps.checks.reload') }}
        </ElButton>
      </CheckItem>
      <CheckItem v-if="app.isolated" v-bind="cookie" />
      <CheckItem v-if="calls" v-bind="calls" />
      <CheckItem v-bind="release" :in-use="holdsToken">
        <FirstRelease
          v-model:holds-token="holdsToken"
          :name="app.name"
          :api
          :site="app.isolated || awaitsOld"
          :hint="app.isolated && !awaitsOld ? t('apps.checks.commandHint') : undefined"
        />
      </CheckItem>
      <CheckItem v-bind="grants">
        <ElButton v-if="app.enabled && portal.canOpen(ROLES)" @click="portal.open(ROLES)">
          {{ t('apps.checks.openRoles') }}
        </ElButton>
      </CheckItem>
    </ul>
  </AppSection>
</template>

<style scoped>
ul {
  display: grid;
  gap: 10px;
  margin: 0;
  padding: 0;
}
</style>
