<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { ChangeRow } from '../../api/types.generated.ts'

const { rows, action } = defineProps<{ rows: ChangeRow[]; action: string }>()

const { t } = useI18n()
const sides = computed(() => {
  if (action.endsWith('.create')) return ['after'] as const
  return action.endsWith('.delete') ? (['before'] as const) : (['before', 'after'] as const)
})
</script>

<template>
  <table v-if="rows.length > 0" :class="{ compared: sides.length > 1 }">
    <thead>
      <tr>
        <th>{{ t('audit.field') }}</th>
        <th v-for="side in sides" :key="side">
          {{ t(sides.length > 1 ? `audit.${side}` : 'audit.value') }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows" :key="row.field">
        <th scope="row">{{ row.field }}</th>
        <td v-for="side in sides" :key="side">
          <div v-for="(item, index) in row[side]" :key="index" :class="side">
            {{ item }}
          </div>
          <small v-if="row[side].length === 0">—</small>
          <small v-if="row.unchanged > 0">{{
            t('audit.unchanged', { count: row.unchanged })
          }}</small>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th,
td {
  padding: 8px;
  border-bottom: 1px solid var(--el-border-color-lighter);
  overflow-wrap: anywhere;
  text-align: start;
  vertical-align: baseline;
}

thead th {
  background: var(--el-fill-color-light);
  font-weight: 600;
}

thead th:first-child {
  width: 26%;
}

tbody th {
  font-weight: normal;
}

td div {
  width: fit-content;
  margin-bottom: 2px;
  border-radius: 4px;
  color: var(--el-text-color-primary);
}

.compared .before {
  padding: 1px 6px;
  background: var(--el-color-danger-light-9);
}

.compared .after {
  padding: 1px 6px;
  background: var(--el-color-success-light-9);
}

small {
  display: block;
  color: var(--el-text-color-secondary);
}
</style>
