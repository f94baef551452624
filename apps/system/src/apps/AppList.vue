<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { can } from '@portico/shared'
import { DeleteButton, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElTag } from 'element-plus'
import { RouterLink } from 'vue-router'
import type { App } from '../api/types.generated.ts'
import { useLocalText } from '../messages/useLocalText.ts'
import EnabledSwitch from '../records/EnabledSwitch.vue'
import RecordFilters from '../records/RecordFilters.vue'
import RecordName from '../records/RecordName.vue'
import { useRecords } from '../records/useRecords.ts'
import { apps } from './api.ts'
import { hostingOf, isBuiltIn } from './hosting.ts'
import NewAppDialog from './NewAppDialog.vue'
import RegisterButton from './RegisterButton.vue'
import { useMessages } from './useMessages.ts'

const Column = ListColumn<App>

const { t } = useMessages()
const text = useLocalText()
const { list, editing, setEnabled, remove } = useRecords(apps, { filters: ['search', 'enabled'] })
</script>

<template>
  <PageCard :heading="t('heading')">
    <template #actions>
      <RegisterButton />
      <ElButton v-action:add type="primary" :icon="Plus" @click="editing = {}">
        {{ $t('add') }}
      </ElButton>
    </template>

    <RecordFilters :list :searches="t('searches')" />

    <ListTable :list row-key="name">
      <Column v-slot="{ row }" :label="$t('name')" kind="main">
        <RouterLink :to="{ query: { ...$route.query, app: row.name } }">
          <RecordName :name="text(row.title)" :detail="row.name" />
        </RouterLink>
      </Column>
      <Column v-slot="{ row }" :label="t('live')" kind="main">
        {{ row.version ?? t('noRelease') }}
        <ElTag v-if="row.staged" type="warning" size="small" disable-transitions>
          {{ t('states.rollout') }}
        </ElTag>
      </Column>
      <Column v-slot="{ row }" :label="t('hosting')" kind="optional">
        {{ t(`hostings.${hostingOf(row)}`) }}
      </Column>
      <Column v-slot="{ row }" :label="$t('status')">
        <EnabledSwitch
          :enabled="row.enabled"
          :name="text(row.title)"
          :editable="can('system:app:edit')"
          :locked="isBuiltIn(row)"
          @change="setEnabled(row, $event)"
        />
      </Column>
      <Column v-slot="{ row }" v-action:delete :label="$t('actions')" kind="buttons">
        <DeleteButton
          v-if="!isBuiltIn(row)"
          :name="t('withAllOfIt', { name: text(row.title) })"
          @confirm="remove(row)"
        />
      </Column>
    </ListTable>

    <NewAppDialog v-if="editing" hosting="here" @closed="editing = undefined" />
  </PageCard>
</template>
