<script setup lang="ts">
import { useList } from '@portico/shared'
import { ElInput, ElTableColumn } from 'element-plus'
import { useI18n } from 'vue-i18n'
import FilterBar from '../layout/FilterBar.vue'
import ListTable from '../layout/ListTable.vue'
import PageCard from '../layout/PageCard.vue'
import { listProducts, type Product } from './api.ts'

const TableColumn = ElTableColumn<Product>

const { t, n } = useI18n()
const list = useList({ filters: ['search'], load: listProducts })

function money(cents: number | undefined): string {
  return cents === undefined ? '–' : n(cents / 100, { style: 'currency', currency: 'USD' })
}
</script>

<template>
  <PageCard :heading="t('products.heading')">
    <FilterBar @search="list.search" @reset="list.reset">
      <ElInput
        v-model="list.filters.search"
        :aria-label="t('products.search')"
        :placeholder="t('products.search')"
        maxlength="200"
      />
    </FilterBar>

    <ListTable :list>
      <TableColumn prop="sku" :label="t('products.sku')" width="100" />
      <TableColumn prop="name" :label="t('products.name')" min-width="200" />
      <TableColumn v-slot="{ row }" :label="t('products.stock')" align="right" width="120">
        {{ n(row.stock) }}
      </TableColumn>
      <TableColumn v-slot="{ row }" :label="t('products.price')" align="right" width="140">
        {{ money(row.price) }}
      </TableColumn>
      <TableColumn
        v-slot="{ row }"
        v-action:cost
        :label="t('products.cost')"
        align="right"
        width="140"
      >
        {{ money(row.cost) }}
      </TableColumn>
    </ListTable>
  </PageCard>
</template>
