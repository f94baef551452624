<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import type { Backend } from '../../kit/options/useBackend.ts'
import { hostingOf } from './hosting.ts'

const { app, backend } = defineProps<{ app: App; backend: Backend }>()

const { t } = useI18n()
const facts = computed(() => ({
  live: app.enabled
    ? (app.version ?? t(app.backend ? 'apps.none' : 'apps.noRelease'))
    : t('apps.off'),
  hosting: t(`apps.hostings.${hostingOf(app, backend)}`),
  ...(app.entryUrl && { entryUrl: app.entryUrl }),
  ...(app.isolated && { origin: app.url ?? t('apps.none') }),
  ...(app.apiPath && { apiPath: app.apiPath }),
  apiUrl: app.backend ? t('apps.backend.address') : (app.apiUrl ?? t('apps.none')),
  ...(app.apiTimeout && { apiTimeout: app.apiTimeout }),
  ...(!app.backend && { prefixes: [app.name, ...app.prefixes].join(', ') }),
  lookups: t(app.lookups ? 'apps.allowed' : 'apps.notAllowed'),
}))
</script>

<template>
  <dl>
    <div v-for="(value, fact) in facts" :key="fact">
      <dt>{{ t(`apps.${fact}`) }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 12px 48px;
  margin: 0;
}

dt {
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
}

dd {
  margin: 2px 0 0;
  color: var(--el-text-color-primary);
  overflow-wrap: anywhere;
}

@media (width < 600px) {
  dl {
    column-gap: 16px;
  }

  dl > div {
    min-width: calc(50% - 8px);
  }
}
</style>
