<script setup lang="ts">
import { attempt, checkPermi, useList, usePermissions, usePortal } from '@portico/shared'
import { DeleteButton, FilterBar, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import app from './app.ts'
import { useDeleted } from './useDeleted.ts'

const { t } = useI18n()
const { user } = usePermissions()
const portal = usePortal()
const deleted = useDeleted()
const saved = ref('nothing')
const list = useList({
  filters: ['customer'],
  load: async (params, signal) => (await app.api.get('/orders', { params, signal })).data,
})

portal.on('sample:saved', (id) => (saved.value = id))

async function remove(id: number): Promise<void> {
  if (await attempt(() => app.api.delete(`/orders/${id}`), 'Deleted')) deleted.count++
  await list.reload()
}
</script>

<template>
  <PageCard :heading="t('heading')">
    <template #actions>
      <el-button v-hasPermi.disable="['sample:order:delete']">Clear</el-button>
      <el-tag v-role.none="'admin'">Not an admin</el-tag>
    </template>
    <p class="note">{{ user?.name }} saved {{ saved }}, in the {{ portal.theme.value }} theme.</p>
    <p>Deleting: {{ checkPermi('sample:order:delete') }}</p>
    <Can permission="sample:order:delete"><template #fallback>You cannot delete.</template></Can>

    <FilterBar @search="list.search" @reset="list.reset">
      <el-select v-model="list.filters.customer" aria-label="Customer" @change="list.search">
        <el-option v-for="name in ['North', 'South']" :key="name" :value="name" />
      </el-select>
    </FilterBar>
    <ListTable :list>
      <ListColumn v-slot="{ row }" label="Order" kind="main">
        <RouterLink :to="{ name: 'order', params: { id: row.id } }">{{ row.customer }}</RouterLink>
      </ListColumn>
      <ListColumn v-slot="{ row }" v-action:delete label="Actions" kind="buttons">
        <DeleteButton :name="row.customer" @confirm="remove(row.id)" />
      </ListColumn>
    </ListTable>
  </PageCard>
</template>

<style>
.note {
  color: rgb(0 100 0);
}
</style>
