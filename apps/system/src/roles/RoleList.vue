<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { can } from '@portico/shared'
import { DeleteButton, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElTag } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { roles } from '../api/resources.ts'
import type { Role } from '../api/types.generated.ts'
import EnabledSwitch from '../records/EnabledSwitch.vue'
import RecordFilters from '../records/RecordFilters.vue'
import RecordName from '../records/RecordName.vue'
import { useRecords } from '../records/useRecords.ts'
import RoleDialog from './RoleDialog.vue'

const Column = ListColumn<Role>

const { t, n } = useI18n()
const { list, editing, setEnabled, remove } = useRecords(roles, { filters: ['search', 'enabled'] })
</script>

<template>
  <PageCard :heading="t('roles.heading')">
    <template #actions>
      <ElButton v-action:add type="primary" :icon="Plus" @click="editing = {}">
        {{ t('add') }}
      </ElButton>
    </template>

    <RecordFilters :list :searches="t('roles.searches')" />

    <ListTable :list row-key="key">
      <Column v-slot="{ row }" :label="t('name')" kind="main">
        <RecordName
          :name="row.name"
          :detail="[row.key, row.description].filter(Boolean).join(' · ')"
        >
          <ElTag v-if="row.builtIn" type="info" size="small" disable-transitions>
            {{ t('roles.builtIn') }}
          </ElTag>
        </RecordName>
      </Column>
      <Column v-slot="{ row }" :label="t('roles.grants')" kind="optional">
        {{ row.builtIn ? t('roles.everything') : n(row.nodes.length) }}
      </Column>
      <Column v-slot="{ row }" :label="t('roles.scope')" kind="optional">
        {{ t(`roles.scopes.${row.scope}`) }}
      </Column>
      <Column v-slot="{ row }" :label="t('status')">
        <EnabledSwitch
          :enabled="row.enabled"
          :name="row.name"
          :editable="can('system:role:edit')"
          :locked="row.builtIn"
          @change="setEnabled(row, $event)"
        />
      </Column>
      <Column
        v-slot="{ row }"
        v-permission.any="['system:role:edit', 'system:role:delete']"
        :label="t('actions')"
        kind="buttons"
      >
        <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
          {{ t('edit') }}
        </ElButton>
        <DeleteButton v-if="!row.builtIn" v-action:delete :name="row.name" @confirm="remove(row)" />
      </Column>
    </ListTable>

    <RoleDialog v-if="editing" :role="editing.record" @closed="editing = undefined" />
  </PageCard>
</template>
