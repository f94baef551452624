<script setup lang="ts">
import { useList } from '@portico/shared'
import { FilterBar, ListTable, PageCard } from '@portico/shared/ui'
import { ElInput, ElTableColumn } from 'element-plus'
import { useI18n } from 'vue-i18n'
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
      <TableColumn prop="sku" :label="t('products.sku')" class-name="optional" />
      <TableColumn prop="name" :label="t('products.name')" class-name="main" />
      <TableColumn v-slot="{ row }" :label="t('products.stock')" align="right">
        {{ n(row.stock) }}
      </TableColumn>
      <TableColumn v-slot="{ row }" :label="t('products.price')" align="right">
        {{ money(row.price) }}
      </TableColumn>
      <TableColumn v-slot="{ row }" v-action:cost :label="t('products.cost')" align="right">
        {{ money(row.cost) }}
      </TableColumn>
    </ListTable>
  </PageCard>
</template>
