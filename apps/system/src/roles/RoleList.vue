<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { can } from '@portico/shared'
import { DeleteButton, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElTableColumn, ElTag } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { roles } from '../api/resources.ts'
import type { Role } from '../api/types.generated.ts'
import EnabledSwitch from '../records/EnabledSwitch.vue'
import RecordFilters from '../records/RecordFilters.vue'
import RecordName from '../records/RecordName.vue'
import { useRecords } from '../records/useRecords.ts'
import RoleDialog from './RoleDialog.vue'

const TableColumn = ElTableColumn<Role>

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
      <TableColumn v-slot="{ row }" :label="t('name')" class-name="main">
        <RecordName
          :name="row.name"
          :detail="[row.key, row.description].filter(Boolean).join(' · ')"
        >
          <ElTag v-if="row.builtIn" type="info" size="small" disable-transitions>
            {{ t('roles.builtIn') }}
          </ElTag>
        </RecordName>
      </TableColumn>
      <TableColumn v-slot="{ row }" :label="t('roles.grants')" class-name="optional">
        {{ row.builtIn ? t('roles.everything') : n(row.nodes.length) }}
      </TableColumn>
      <TableColumn v-slot="{ row }" :label="t('roles.scope')" class-name="optional">
        {{ t(`roles.scopes.${row.scope}`) }}
      </TableColumn>
      <TableColumn v-slot="{ row }" :label="t('status')">
        <EnabledSwitch
          :enabled="row.enabled"
          :name="row.name"
          :editable="can('system:role:edit')"
          :locked="row.builtIn"
          @change="setEnabled(row, $event)"
        />
      </TableColumn>
      <TableColumn
        v-slot="{ row }"
        v-permission.any="['system:role:edit', 'system:role:delete']"
        :label="t('actions')"
        class-name="buttons"
      >
        <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
          {{ t('edit') }}
        </ElButton>
        <DeleteButton v-if="!row.builtIn" v-action:delete :name="row.name" @confirm="remove(row)" />
      </TableColumn>
    </ListTable>

    <RoleDialog v-if="editing" :role="editing.record" @closed="editing = undefined" />
  </PageCard>
</template>
