<script setup lang="ts">
import { useList } from '@portico/shared'
import { FilterBar, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElInput } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { products, type Product } from './api.ts'

const DOLLARS = { style: 'currency', currency: 'USD', currencyDisplay: 'narrowSymbol' } as const

const Column = ListColumn<Product>

const { t, n } = useI18n()
const list = useList({ filters: ['search'], load: products.list })

function money(cents: number | undefined): string {
  return cents === undefined ? '–' : n(cents / 100, DOLLARS)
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
      <Column field="sku" :label="t('products.sku')" kind="optional" />
      <Column field="name" :label="t('products.name')" kind="main" />
      <Column v-slot="{ row }" :label="t('products.stock')" align="right">
        {{ n(row.stock) }}
      </Column>
      <Column v-slot="{ row }" :label="t('products.price')" align="right">
        {{ money(row.price) }}
      </Column>
      <Column v-slot="{ row }" v-action:cost :label="t('products.cost')" align="right">
        {{ money(row.cost) }}
      </Column>
    </ListTable>
  </PageCard>
</template>
