<script setup lang="ts">
import { usePortal } from '@portico/shared'
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import { refreshAll } from '../../api/writes.ts'
import type { AppApi } from './api.ts'
import AppSection from './AppSection.vue'
import CheckItem from './CheckItem.vue'
import { checkOrigin, type Verdict } from './checkOrigin.ts'
import FirstRelease from './FirstRelease.vue'

const ROLES = '/system/roles'

const { app } = defineProps<{ app: App; api: AppApi }>()

const { t } = useI18n()
const portal = usePortal()
const round = ref(0)
const verdict = ref<Verdict>()

watch(
  [() => app.url, round],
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
  const { url, apiPath, apiUrl, version } = app
  return { origin: url, apiPath, apiUrl, version, portal: location.origin }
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
  if (!verdict.value) return done('trying', 'unknown')
  return ['works', 'noCookie'].includes(verdict.value) ? done('answers') : wrong(verdict.value)
})
const cookie = computed(() => {
  if (verdict.value === 'works') return done('cookie')
  return verdict.value === 'noCookie' ? wrong('noCookie') : done('cookieUntried', 'unknown')
})
const grants = computed(() => {
  if (!app.enabled) return wrong('off')
  if (!app.version) return done('grantLater', 'unknown')
  return app.granted ? done('granted') : wrong('notGranted')
})

const reload = (): void => location.reload()

function checkAgain(): void {
  round.value++
  refreshAll()
}
</script>

<template>
  <AppSection :heading="t('apps.checks.heading')" :about="t('apps.checks.about')">
    <template #actions>
      <ElButton @click="checkAgain">{{ t('apps.checks.again') }}</ElButton>
    </template>
    <ul aria-live="polite" :aria-busy="!!app.url && !verdict">
      <CheckItem v-bind="origin">
        <ElButton v-if="verdict === 'unlisted'" @click="reload">
          {{ t('apps.checks.reload') }}
        </ElButton>
      </CheckItem>
      <CheckItem v-bind="cookie" />
      <CheckItem v-if="app.apiPath" v-bind="app.apiUrl ? done('api') : wrong('noApiUrl')" />
      <CheckItem v-bind="app.version ? done('released') : wrong('noRelease')">
        <FirstRelease :name="app.name" :api />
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
