<script setup lang="ts">
import type { List } from '@portico/shared'
import { ElPagination, ElTable } from 'element-plus'
import { useI18n } from 'vue-i18n'
import LoadError from './LoadError.vue'

defineProps<{ list: List<{ id: number }> }>()

const { t, n } = useI18n()
</script>

<template>
  <LoadError v-if="list.error" :error="list.error" @retry="list.reload" />
  <div v-else class="list-table" :aria-busy="list.loading">
    <ElTable
      :data="list.items"
      :empty-text="t(list.loading ? 'list.loading' : 'list.empty')"
      row-key="id"
      scrollbar-tabindex="0"
    >
      <slot />
    </ElTable>
    <footer v-if="list.total > 0">
      <span role="status">{{ t('list.total', { total: n(list.total) }, list.total) }}</span>
      <ElPagination
        layout="prev, pager, next"
        :pager-count="5"
        :total="list.total"
        :page-size="list.query.pageSize"
        :current-page="list.query.page"
        @update:current-page="list.turnTo"
      />
    </footer>
  </div>
</template>

<style scoped>
/* The delay keeps a quick answer from flickering. */
.list-table[aria-busy='true'] {
  opacity: 0.6;
  transition: opacity 0.2s 0.4s;
}

.el-table {
  --el-table-header-bg-color: var(--el-fill-color-light);
  --el-table-header-text-color: var(--el-text-color-regular);
  font-variant-numeric: tabular-nums;
}

footer {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  margin-top: 12px;
  color: var(--el-text-color-regular);
  font-size: var(--el-font-size-base);
}
</style>
