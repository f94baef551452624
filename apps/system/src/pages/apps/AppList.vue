<script setup lang="ts">
import { Link } from '@element-plus/icons-vue'
import { can } from '@portico/shared'
import { ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElTag } from 'element-plus'
import { defineAsyncComponent, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import type { App } from '../../api/types.generated.ts'
import { useAskingRecords } from '../../kit/consequences/askingFirst.ts'
import type { Backend } from '../../kit/options/useBackend.ts'
import AddButton from '../../kit/records/AddButton.vue'
import BackendTag from '../../kit/records/BackendTag.vue'
import EnabledSwitch from '../../kit/records/EnabledSwitch.vue'
import RecordFilters from '../../kit/records/RecordFilters.vue'
import RecordName from '../../kit/records/RecordName.vue'
import { useRecords } from '../../kit/records/useRecords.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { apps } from './api.ts'
import BackendMeaning from './BackendMeaning.vue'
import { hostingOf, isBuiltIn, type Hosting } from './hosting.ts'
import TrustMeaning from './TrustMeaning.vue'
import TrustTag from './TrustTag.vue'

defineProps<{ backend: Backend }>()

const NewAppDialog = defineAsyncComponent(() => import('./NewAppDialog.vue'))
const Column = ListColumn<App>

const { t } = useI18n()
const text = useLocalText()
const asking = useAskingRecords('app', apps, {
  keyOf: ({ name }) => name,
  nameOf: ({ title }) => text(title),
})
const { list, setEnabled, remove } = useRecords(asking, { filters: ['search', 'enabled'] })
const adding = ref<Hosting>()
</script>

<template>
  <PageCard :heading="t('apps.heading')">
    <template #actions>
      <ElButton v-action:add :icon="Link" @click="adding = 'module'">
        {{ t('apps.register') }}
      </ElButton>
      <AddButton v-action:add @click="adding = 'here'" />
    </template>

    <RecordFilters :list :searches="t('apps.searches')" />

    <ListTable :list row-key="name">
      <Column v-slot="{ row }" :label="t('name')" kind="main">
        <RouterLink :to="{ query: { ...$route.query, app: row.name } }">
          <RecordName :name="text(row.title)" :detail="row.name">
            <template #detail><BackendTag v-if="row.backend" /></template>
          </RecordName>
        </RouterLink>
      </Column>
      <Column v-slot="{ row }" :label="t('apps.live')" kind="optional">
        {{ row.version ?? t(row.backend ? 'apps.none' : 'apps.noRelease') }}
        <ElTag v-if="row.staged" type="warning" size="small" disable-transitions>
          {{ t('apps.states.rollout') }}
        </ElTag>
      </Column>
      <Column v-slot="{ row }" :label="t('apps.isolation.heading')">
        <TrustTag :isolated="row.isolated" />
      </Column>
      <Column v-slot="{ row }" :label="t('apps.hosting')" kind="optional">
        {{ t(`apps.hostings.${hostingOf(row, backend)}`) }}
      </Column>
      <Column v-slot="{ row }" :label="t('status')">
        <EnabledSwitch
          :enabled="row.enabled"
          :name="text(row.title)"
          :editable="can('system:app:edit')"
          :locked="isBuiltIn(row)"
          @change="setEnabled(row, $event)"
        />
      </Column>
      <Column v-slot="{ row }" v-action:delete :label="t('actions')" kind="buttons">
        <ElButton
          v-if="!isBuiltIn(row) && row.name !== backend.app"
          link
          type="danger"
          @click="remove(row)"
          >{{ t('delete') }}</ElButton
        >
      </Column>
    </ListTable>

    <div class="legend">
      <TrustMeaning :isolated="false" />
      <TrustMeaning isolated />
      <BackendMeaning v-if="backend.marked.length > 0" />
    </div>

    <NewAppDialog v-if="adding" :hosting="adding" @closed="adding = undefined" />
  </PageCard>
</template>

<style scoped>
.legend {
  display: grid;
  gap: 8px;
  padding-top: 16px;
  border-top: 1px solid var(--el-border-color-lighter);
  color: var(--el-text-color-secondary);
}
</style>
