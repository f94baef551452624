<script setup lang="ts">
import { Back, Refresh } from '@element-plus/icons-vue'
import { useLoad } from '@portico/shared'
import { LoadError, PageCard } from '@portico/shared/ui'
import { ElAlert, ElButton } from 'element-plus'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { afterWrites, refreshAll } from '../../api/writes.ts'
import type { Backend } from '../../kit/options/useBackend.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { apiOf } from './api.ts'
import AppChecklist from './AppChecklist.vue'
import AppFacts from './AppFacts.vue'
import AppIsolation from './AppIsolation.vue'
import AppSettingsDialog from './AppSettingsDialog.vue'
import AppTokens from './AppTokens.vue'
import BackendMeaning from './BackendMeaning.vue'
import { isBuiltIn } from './hosting.ts'
import OpenPages from './OpenPages.vue'
import ReleaseHistory from './ReleaseHistory.vue'

const { name } = defineProps<{ name: string; backend: Backend }>()

const { t } = useI18n()
const text = useLocalText()
const api = apiOf(name)
const { data: app, error, reload } = useLoad(api.read)
const editing = ref(false)
const holdsToken = ref(false)
afterWrites(reload)
</script>

<template>
  <PageCard :heading="app ? text(app.title) : name" :aria-busy="!app && !error">
    <template #actions>
      <ElButton :icon="Back" @click="$router.push({ query: { ...$route.query, app: undefined } })">
        {{ t('apps.all') }}
      </ElButton>
      <ElButton
        :icon="Refresh"
        :aria-label="t('apps.refresh')"
        :title="t('apps.refresh')"
        @click="refreshAll"
      />
      <ElButton v-if="app" v-action:edit @click="editing = true">{{ t('edit') }}</ElButton>
    </template>

    <LoadError v-if="error" :error @retry="reload" />
    <!-- It stays through a failed reload, as it may show a new token. -->
    <template v-if="app && Object(error).kind !== 'not-found'">
      <AppFacts :app :backend />
      <ElAlert
        v-if="app.closedCalls?.length"
        type="warning"
        :title="t('apps.report.closedCalls', { items: app.closedCalls.join(', ') })"
        :closable="false"
        show-icon
      />
      <BackendMeaning v-if="app.backend" />
      <AppIsolation :app />
      <AppChecklist
        v-if="app.isolated || (app.backend && backend.loaded) || holdsToken"
        v-model:holds-token="holdsToken"
        :app
        :api
        :backend
      />
      <ReleaseHistory :app :api />
      <OpenPages :app />
      <template v-if="!isBuiltIn(app)">
        <AppTokens
          v-action:publish
          :heading="t('apps.tokens')"
          :about="t(app.isolated ? 'apps.isolation.tokensAbout' : 'apps.tokensAbout')"
          :add-label="t('apps.addToken')"
          :store="api.tokens"
        />
        <AppTokens
          v-action:publish
          :heading="t('apps.noticeTokens')"
          :about="t('apps.noticeTokensAbout')"
          :add-label="t('apps.addNoticeToken')"
          :store="api.noticeTokens"
        />
      </template>
      <AppSettingsDialog v-if="editing" :app :backend @closed="editing = false" />
    </template>
  </PageCard>
</template>
