<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { can } from '@portico/shared'
import { DeleteButton, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElTableColumn } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { departments } from '../api/resources.ts'
import type { Department } from '../api/types.generated.ts'
import EnabledSwitch from '../records/EnabledSwitch.vue'
import RecordFilters from '../records/RecordFilters.vue'
import { DEPARTMENT_TREE } from '../trees/shapes.ts'
import TreeCell from '../trees/TreeCell.vue'
import type { TreeRow } from '../trees/treeRows.ts'
import { useTreeRecords } from '../trees/useTreeRecords.ts'
import DepartmentDialog from './DepartmentDialog.vue'

const TableColumn = ElTableColumn<TreeRow<Department>>

const { t } = useI18n()
const { list, rows, editing, isOpen, toggle, addBelow, setEnabled, remove } = useTreeRecords(
  departments,
  { shape: DEPARTMENT_TREE, textsOf: ({ name, externalId }) => [name, externalId] },
)
</script>

<template>
  <PageCard :heading="t('departments.heading')">
    <template #actions>
      <ElButton v-action:add type="primary" :icon="Plus" @click="editing = {}">
        {{ t('add') }}
      </ElButton>
    </template>

    <RecordFilters :list :searches="t('departments.searches')" />

    <ListTable :list :rows>
      <TableColumn v-slot="{ row }" :label="t('name')" class-name="main">
        <TreeCell :row :name="row.name" :open="isOpen(row)" @toggle="toggle(row)" />
      </TableColumn>
      <TableColumn prop="externalId" :label="t('externalId')" class-name="optional" />
      <TableColumn prop="order" :label="t('order')" class-name="optional" />
      <TableColumn v-slot="{ row }" :label="t('status')">
        <EnabledSwitch
          :enabled="row.enabled"
          :name="row.name"
          :editable="can('system:department:edit')"
          @change="setEnabled(row, $event)"
        />
      </TableColumn>
      <TableColumn
        v-slot="{ row }"
        v-permission.any="[
          'system:department:edit',
          'system:department:add',
          'system:department:delete',
        ]"
        :label="t('actions')"
        class-name="buttons"
      >
        <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
          {{ t('edit') }}
        </ElButton>
        <ElButton v-action:add link type="primary" :disabled="!row.enabled" @click="addBelow(row)">
          {{ t('addBelow') }}
        </ElButton>
        <DeleteButton v-action:delete :name="row.name" @confirm="remove(row)" />
      </TableColumn>
    </ListTable>

    <DepartmentDialog
      v-if="editing"
      :department="editing.record"
      :parent="editing.parent"
      @closed="editing = undefined"
    />
  </PageCard>
</template>
