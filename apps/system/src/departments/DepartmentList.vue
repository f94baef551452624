<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { can } from '@portico/shared'
import { DeleteButton, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { departments } from '../api/resources.ts'
import type { Department } from '../api/types.generated.ts'
import EnabledSwitch from '../records/EnabledSwitch.vue'
import RecordFilters from '../records/RecordFilters.vue'
import RowPager from '../records/RowPager.vue'
import MoveHandle from '../trees/MoveHandle.vue'
import { DEPARTMENT_TREE } from '../trees/shapes.ts'
import TreeCell from '../trees/TreeCell.vue'
import type { TreeRow } from '../trees/treeRows.ts'
import { useTreeRecords } from '../trees/useTreeRecords.ts'
import DepartmentDialog from './DepartmentDialog.vue'

const Column = ListColumn<TreeRow<Department>>

const { t } = useI18n()
const { list, pages, moves, editing, isOpen, toggle, addBelow, setEnabled, remove } =
  useTreeRecords(departments, {
    shape: { ...DEPARTMENT_TREE, mayContain: ({ enabled }) => enabled },
    textsOf: ({ name, externalId }) => [name, externalId],
  })
</script>

<template>
  <PageCard :heading="t('departments.heading')">
    <template #actions>
      <ElButton v-action:add type="primary" :icon="Plus" @click="editing = {}">
        {{ t('add') }}
      </ElButton>
    </template>

    <RecordFilters :list :searches="t('departments.searches')" />

    <div v-on="moves.listeners">
      <ListTable :list :rows="pages.rows">
        <Column v-slot="{ row }" :label="t('name')" kind="main">
          <div class="movable">
            <MoveHandle v-action:edit v-bind="moves.handleOf(row)" :name="row.name" />
            <TreeCell :row :name="row.name" :open="isOpen(row)" @toggle="toggle(row)" /></div
        ></Column>
        <Column field="externalId" :label="t('externalId')" kind="optional" />
        <Column field="order" :label="t('order')" kind="optional" />
        <Column v-slot="{ row }" :label="t('status')">
          <EnabledSwitch
            :enabled="row.enabled"
            :name="row.name"
            :editable="can('system:department:edit')"
            @change="setEnabled(row, $event)"
          />
        </Column>
        <Column
          v-slot="{ row }"
          v-permission.any="[
            'system:department:edit',
            'system:department:add',
            'system:department:delete',
          ]"
          :label="t('actions')"
          kind="buttons"
        >
          <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
            {{ t('edit') }}
          </ElButton>
          <ElButton
            v-action:add
            link
            type="primary"
            :disabled="!row.enabled"
            @click="addBelow(row)"
          >
            {{ t('addBelow') }}
          </ElButton>
          <DeleteButton v-action:delete :name="row.name" @confirm="remove(row)" />
        </Column>
        <template #pager
          ><RowPager v-model="pages.page" :total="pages.total" :size="pages.size"
        /></template>
      </ListTable>
    </div>

    <DepartmentDialog
      v-if="editing"
      :department="editing.record"
      :parent="editing.parent"
      @closed="editing = undefined"
    />
  </PageCard>
</template>
