<script setup lang="ts">
import { useLoad } from '@portico/shared'
import { LoadError } from '@portico/shared/ui'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { AppError, LoadFailure } from '../../api/types.generated.ts'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import { useFormats } from '../../locales/useFormats.ts'
import type { AppApi } from './api.ts'

const { api, version, about } = defineProps<{
  api: AppApi
  version: string
  about: 'errors' | 'failures'
}>()

const { t, n } = useI18n()
const { time } = useFormats()
const { data, loading, error, reload } = useLoad<{ items: (AppError | LoadFailure)[] }>((signal) =>
  api[about](version, signal),
)

const reports = computed(() =>
  data.value?.items.map((item) =>
    'kind' in item
      ? { ...item, heading: t(`apps.failureKinds.${item.kind}`), detail: detailOf(item) }
      : { ...item, heading: item.message, detail: item.stack },
  ),
)

function detailOf({ kind, message }: LoadFailure): string {
  return kind === 'status' && message ? `HTTP ${message}` : message
}
</script>

<template>
  <DialogFrame :title="t(`apps.${about}Of`, { version })" :width="820">
    <p>{{ t(`apps.${about}About`) }}</p>
    <LoadError v-if="error" :error @retry="reload" />
    <div v-else :aria-busy="loading">
      <details
        v-for="({ heading, detail, count, users, lastAt }, index) in reports"
        :key="index"
        :open="index === 0 || about === 'failures'"
      >
        <summary>
          <strong>{{ heading }}</strong>
          <small>
            {{ t('apps.times', { total: n(count) }, count) }} ·
            {{ t('apps.users', { total: n(users) }, users) }} · {{ time(lastAt) }}
          </small>
        </summary>
        <pre v-if="detail">{{ detail }}</pre>
        <p v-else>{{ t('apps.noDetail') }}</p>
      </details>
    </div>
  </DialogFrame>
</template>

<style scoped>
p {
  margin: 0 0 12px;
}

details {
  padding: 10px 0;
  border-top: 1px solid var(--el-border-color-lighter);
  overflow-wrap: anywhere;
}

details p {
  margin: 8px 0 0 16px;
}

summary {
  list-style-position: outside;
  margin-left: 16px;
  cursor: pointer;
}

strong {
  color: var(--el-text-color-primary);
  font-weight: 600;
}

small {
  display: block;
  margin-top: 2px;
}

p,
small {
  color: var(--el-text-color-secondary);
}

pre {
  margin: 8px 0 0 16px;
  padding: 8px 12px;
  border-radius: 6px;
  background: var(--el-fill-color-light);
  font-size: var(--el-font-size-extra-small);
  line-height: 1.6;
  white-space: pre-wrap;
}
</style>
