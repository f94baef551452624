<script setup lang="ts" generic="Row extends object">
import { ElTableColumn } from 'element-plus'
import SortButton from './SortButton.vue'

defineProps<{
  label: string
  /** The field to show as it is, when there is no slot. */
  field?: keyof Row
  /** Columns size to their content. Only `main` wraps, and a phone leaves out the `optional`. */
  kind?: 'main' | 'optional' | 'buttons'
  /** A click on the heading sets the list's filter `sort` to this, and another to `-` and this. */
  sort?: string
}>()

defineSlots<{
  default?(cell: { row: Row }): unknown
  /** Shown in place of the label. */
  header?(): unknown
}>()
</script>

<template>
  <ElTableColumn :label :prop="field as string" :class-name="kind">
    <template #header>
      <slot name="header">
        <SortButton v-if="sort" :by="sort">{{ label }}</SortButton>
        <template v-else>{{ label }}</template>
      </slot>
    </template>
    <template #default="{ row, $index }">
      <!-- Element Plus also draws one cell with an empty row, to look for nested columns. -->
      <slot v-if="$index >= 0" :row="row as Row">{{ field && row[field] }}</slot>
    </template></ElTableColumn
  >
</template>
