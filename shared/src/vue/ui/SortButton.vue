<script setup lang="ts">
import { computed, inject } from 'vue'
import { useKitText } from '../words/useKitText.ts'
import { listKey } from './listKey.ts'

const { by } = defineProps<{ by: string }>()

const { t } = useKitText()
const list = inject(listKey)?.()
if (!list || !('sort' in list.filters)) {
  throw new Error(`To sort by "${by}", add 'sort' to the filters of the table's list.`)
}
const { filters, search } = list

const state = computed(() => {
  const { sort } = list.query
  if (sort === by) return { name: 'sortedAscending', arrows: 'm3 9 3-4 3 4', next: `-${by}` }
  if (sort === `-${by}`) return { name: 'sortedDescending', arrows: 'm3 5 3 4 3-4' }
  return { name: 'sortBy', arrows: 'm3 5 3-3 3 3M3 9l3 3 3-3', next: by }
})

function turn(): Promise<void> {
  filters['sort'] = state.value.next
  return search()
}
</script>

<template>
  <button type="button" :class="state.name" :title="t(state.name)" @click="turn">
    <slot /><svg width="12" height="14" aria-hidden="true"><path :d="state.arrows" /></svg>
  </button>
</template>

<style scoped>
button {
  display: inline-flex;
  gap: 4px;
  align-items: center;
  min-height: 24px;
  padding: 0;
  border: 0;
  outline-offset: -2px;
  background: none;
  color: var(--el-color-primary);
  font: inherit;
  cursor: pointer;
}

svg {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
}

.sortBy {
  color: inherit;
}

.sortBy svg {
  opacity: 0.45;
}
</style>
