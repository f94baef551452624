<script setup lang="ts" generic="Item extends object">
import { ElAlert, ElButton, ElPagination, ElTable } from 'element-plus'
import { computed, provide, useTemplateRef, type StyleValue } from 'vue'
import type { List } from '../lists/useList.ts'
import { useKitText } from '../words/useKitText.ts'
import { listKey } from './listKey.ts'
import LoadError from './LoadError.vue'

// What it does not know is for Element Plus's table, such as `stripe` and `@row-click`.
defineOptions({ inheritAttrs: false })

const { list, rowKey = 'id' } = defineProps<{
  list: List<Item>
  /** The field that tells rows apart. Default `id`. */
  rowKey?: string
  /** Shown in place of the list's items, such as a tree's open rows. Page them in the `pager` slot. */
  rows?: object[]
  /** What an empty list says. Default “Nothing found”. */
  empty?: string
}>()
const emit = defineEmits<{ selectionChange: [rows: Item[]] }>()

provide(listKey, () => list as List<object, string>)

const { t, n } = useKitText()
const top = useTemplateRef('top')

/** A filter that the server has refused, as from a mistyped link. No retry would help. */
const badFilter = computed(() => {
  const query: Record<string, unknown> = list.query
  const faults = Object.entries<string>(Object(list.error).fields ?? {})
  const [name, cause] = faults.find(([field]) => field in list.filters && query[field]) ?? []
  return name && { title: t('badFilter', { value: query[name] }), cause }
})
</script>

<template>
  <ElAlert v-if="badFilter" type="warning" :title="badFilter.title" :closable="false" show-icon>
    <p class="cause">{{ badFilter.cause }}</p>
    <ElButton size="small" @click="list.reset">{{ t('clearFilters') }}</ElButton>
  </ElAlert>
  <LoadError v-else-if="list.error" :error="list.error" @retry="list.reload" />
  <div
    v-else
    class="list-table"
    :class="$attrs['class']"
    :style="$attrs['style'] as StyleValue"
    :aria-busy="list.loading"
  >
    <div ref="top" />
    <ElTable
      :data="rows ?? list.items"
      :empty-text="list.loading ? t('loading') : (empty ?? t('empty'))"
      :row-key
      table-layout="auto"
      scrollbar-tabindex="0"
      v-bind="{ ...$attrs, class: undefined, style: undefined }"
      @selection-change="emit('selectionChange', $event as Item[])"
      @vue:unmounted="emit('selectionChange', [])"
    >
      <slot />
    </ElTable>
    <footer v-if="list.total > 0">
      <span role="status">{{ t('total', { total: n(list.total) }, list.total) }}</span>
      <ElPagination
        v-if="!rows"
        layout="prev, pager, next"
        hide-on-single-page
        :pager-count="5"
        :total="list.total"
        :page-size="list.query.pageSize"
        :current-page="list.query.page"
        @update:current-page="list.turnTo"
        @current-change="top?.scrollIntoView({ block: 'nearest' })"
      />
      <slot name="pager" />
    </footer>
  </div>
</template>

<style scoped>
.cause {
  margin: 0 0 8px;
}

.list-table {
  container-type: inline-size;
}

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

/* Element Plus sets a width that counts the columns that are left out. */
:deep(table) {
  width: 100% !important;
}

.el-table :deep(th.el-table__cell.el-table-fixed-column--left) {
  background: var(--el-table-header-bg-color);
}

:deep(.el-scrollbar__view) {
  min-width: 100%;
}

:deep(.el-table__cell:not(.main) > .cell) {
  white-space: nowrap;
}

/* With no least width, columns that do not wrap would squeeze it to a letter a line. */
:deep(td.main > .cell) {
  min-width: 6em;
  color: var(--el-text-color-primary);
  overflow-wrap: anywhere;
}

/* Element Plus centres it with a line of 60 pixels, in half the width. */
:deep(.el-table__empty-text) {
  width: auto;
  padding: 18px 12px;
  line-height: 24px;
}

:deep(.buttons) {
  width: 1%;
}

:deep(.buttons > .cell) {
  display: flex;
  gap: 2px 12px;
}

:deep(.buttons .el-button) {
  min-height: 24px;
  margin: 0;
}

footer {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  margin-top: 12px;
  color: var(--el-text-color-secondary);
}

@container (width < 720px) {
  :deep(.optional) {
    display: none;
  }
}

@container (width < 480px) {
  :deep(.el-table__cell > .cell) {
    padding: 0 6px;
  }

  :deep(.buttons > .cell) {
    flex-direction: column;
    align-items: end;
  }
}
</style>
