<script setup lang="ts">
import { ListColumn, PageCard } from '@portico/shared/ui'
import { defineAsyncComponent } from 'vue'
import { useI18n } from 'vue-i18n'
import { departments } from '../../api/resources.ts'
import type { Department } from '../../api/types.generated.ts'
import AddButton from '../../kit/records/AddButton.vue'
import RecordFilters from '../../kit/records/RecordFilters.vue'
import { DEPARTMENT_TREE } from '../../kit/trees/shapes.ts'
import TreeTable from '../../kit/trees/TreeTable.vue'
import { useTreeRecords } from '../../kit/trees/useTreeRecords.ts'

const DepartmentDialog = defineAsyncComponent(() => import('./DepartmentDialog.vue'))
const Column = ListColumn<Department>

const { t } = useI18n()
const records = useTreeRecords(departments, {
  kind: 'department',
  nameOf: ({ name }) => name,
  shape: { ...DEPARTMENT_TREE, mayContain: ({ enabled }) => enabled },
  textsOf: ({ name, externalId }) => [name, externalId],
})
const { list, editing } = records
</script>

<template>
  <PageCard :heading="t('departments.heading')">
    <template #actions>
      <AddButton v-action:add @click="editing = {}" />
    </template>

    <RecordFilters :list :searches="t('departments.searches')" />

    <TreeTable :records :label="t('name')">
      <Column field="externalId" :label="t('externalId')" kind="optional" />
    </TreeTable>

    <DepartmentDialog
      v-if="editing"
      :department="editing.record"
      :parent="editing.parent"
      @closed="editing = undefined"
    />
  </PageCard>
</template>
