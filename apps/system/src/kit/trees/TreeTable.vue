<script setup lang="ts" generic="Item extends { enabled: boolean }">
import { can } from '@portico/shared'
import { ListColumn, ListTable } from '@portico/shared/ui'
import { ElButton } from 'element-plus'
import { useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import EnabledSwitch from '../records/EnabledSwitch.vue'
import RowPager from '../records/RowPager.vue'
import MoveHandle from './MoveHandle.vue'
import TreeCell from './TreeCell.vue'
import type { TreeRow } from './treeRows.ts'
import type { TreeRecords } from './useTreeRecords.ts'

const Column = ListColumn<TreeRow<Item>>

const props = defineProps<{
  records: TreeRecords<Item>
  /** The heading of the first column. */
  label: string
  rowKey?: string
  isPermanent?(item: Item): boolean
}>()
defineSlots<{
  /** The columns between the name and the status. */
  default(): unknown
  name?(cell: { row: Item }): unknown
}>()

const { t } = useI18n()
const top = useTemplateRef('top')
const { kind, nameOf } = props.records
const { list, pages, moves, editing, isOpen, toggle, mayContain, addBelow, setEnabled, remove } =
  props.records
const hasActions = (): boolean =>
  (['edit', 'add', 'delete'] as const).some((action) => can(`system:${kind}:${action}`))
</script>

<template>
  <div v-on="moves.listeners">
    <div ref="top" />
    <ListTable :list :rows="pages.rows" :row-key>
      <Column v-slot="{ row }" :label kind="main">
        <div class="movable">
          <MoveHandle v-action:edit v-bind="moves.handleOf(row)" :name="nameOf(row)" />
          <TreeCell :row :name="nameOf(row)" :open="isOpen(row)" @toggle="toggle(row)">
            <slot name="name" :row>{{ nameOf(row) }}</slot>
          </TreeCell>
        </div>
      </Column>
      <slot />
      <Column v-slot="{ row }" :label="t('status')">
        <EnabledSwitch
          :enabled="row.enabled"
          :name="nameOf(row)"
          :editable="can(`system:${kind}:edit`)"
          @change="setEnabled(row, $event)"
        />
      </Column>
      <Column v-if="hasActions()" v-slot="{ row }" :label="t('actions')" kind="buttons">
        <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
          {{ t('edit') }}
        </ElButton>
        <ElButton v-if="mayContain(row)" v-action:add link type="primary" @click="addBelow(row)">
          {{ t('addBelow') }}
        </ElButton>
        <ElButton
          v-if="!isPermanent?.(row)"
          v-action:delete
          link
          type="danger"
          @click="remove(row)"
          >{{ t('delete') }}</ElButton
        >
      </Column>
      <template #pager>
        <RowPager v-model="pages.page" :total="pages.total" :size="pages.size" :top />
      </template>
    </ListTable>
  </div>
</template>

<style scoped>
.movable {
  display: flex;
  align-items: center;
}
</style>
