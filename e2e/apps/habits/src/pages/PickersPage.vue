<script setup lang="ts">
import { useList } from '@portico/shared'
import { DepartmentPicker, ListColumn, ListTable, PageCard, UserPicker } from '@portico/shared/ui'
import { ElTableColumn } from 'element-plus'
import { ref } from 'vue'

const PARTS = [
  { id: 1, name: 'Bolt', stock: 7 },
  { id: 2, name: 'Axle', stock: 3 },
]

const users = ref([1, 999_999])
const department = ref<number | null>(null)
const heard = ref('')
const list = useList({
  filters: ['sort'],
  load: async ({ sort }) => ({ items: sort === 'name' ? [...PARTS].reverse() : PARTS, total: 2 }),
})
</script>

<template>
  <PageCard heading="Pickers">
    <UserPicker v-model="users" aria-label="Buyers" multiple />
    <DepartmentPicker v-model="department" aria-label="Department" clearable />
    <p>Chosen: {{ users.length }} users, department {{ department ?? 'none' }}</p>
    <ListTable
      :list
      @selection-change="heard = `ticked ${$event.map(({ name }) => name)}`"
      @sort-change="heard = `${$event.prop} ${$event.order}`"
    >
      <ElTableColumn type="selection" />
      <ListColumn field="name" label="Name" sort="name" />
      <ListColumn field="stock" label="Stock" sortable="custom" />
    </ListTable>
    <p>Heard: {{ heard }}</p>
  </PageCard>
</template>
