<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { can } from '@portico/shared'
import { DeleteButton, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { menus } from '../api/resources.ts'
import type { Node } from '../api/types.generated.ts'
import RegisterButton from '../apps/RegisterButton.vue'
import ImportMenusButton from '../imports/ImportMenusButton.vue'
import { useLocalText } from '../messages/useLocalText.ts'
import EnabledSwitch from '../records/EnabledSwitch.vue'
import RecordFilters from '../records/RecordFilters.vue'
import RowPager from '../records/RowPager.vue'
import MoveHandle from '../trees/MoveHandle.vue'
import { NODE_TREE } from '../trees/shapes.ts'
import TreeCell from '../trees/TreeCell.vue'
import type { TreeRow } from '../trees/treeRows.ts'
import { useTreeRecords } from '../trees/useTreeRecords.ts'
import NodeDialog from './NodeDialog.vue'
import { mayHaveChildren } from './nodeForm.ts'
import NodeIcon from './NodeIcon.vue'
import NodeTags from './NodeTags.vue'

const Column = ListColumn<TreeRow<Node>>

const { t } = useI18n()
const text = useLocalText()
const { list, pages, moves, editing, isOpen, toggle, addBelow, setEnabled, remove } =
  useTreeRecords(menus, {
    shape: { ...NODE_TREE, mayContain: mayHaveChildren },
    textsOf: ({ title, key, code, path, url }) => [...Object.values(title), key, code, path, url],
    startsOpen: ({ type }) => type === 'directory',
  })
</script>

<template>
  <PageCard :heading="t('menus.heading')">
    <template #actions>
      <RegisterButton />
      <ImportMenusButton />
      <ElButton v-action:add type="primary" :icon="Plus" @click="editing = {}">
        {{ t('add') }}
      </ElButton>
    </template>

    <RecordFilters :list :searches="t('menus.searches')" />

    <div v-on="moves.listeners">
      <ListTable :list :rows="pages.rows" row-key="key">
        <Column v-slot="{ row }" :label="t('menus.title')" kind="main">
          <div class="movable">
            <MoveHandle v-action:edit v-bind="moves.handleOf(row)" :name="text(row.title)" />
            <TreeCell :row :name="text(row.title)" :open="isOpen(row)" @toggle="toggle(row)">
              <div class="title">
                <NodeIcon v-if="row.icon" :name="row.icon" />
                {{ text(row.title) }}
                <NodeTags
                  :node="row"
                  :flags="['hidden', 'pinned', 'bare', 'everyone', 'dormant']"
                />
              </div>
            </TreeCell></div
        ></Column>
        <Column v-slot="{ row }" :label="t('menus.type')" kind="optional">
          {{ t(`menus.types.${row.type}`) }}
        </Column>
        <Column v-slot="{ row }" :label="t('menus.path')" kind="optional">
          <code>{{ row.path ?? row.url }}</code>
        </Column>
        <Column v-slot="{ row }" :label="t('menus.code')" kind="optional">
          <code>{{ row.code }}</code>
        </Column>
        <Column v-slot="{ row }" :label="t('status')">
          <EnabledSwitch
            :enabled="row.enabled"
            :name="text(row.title)"
            :editable="can('system:menu:edit')"
            @change="setEnabled(row, $event)"
          />
        </Column>
        <Column
          v-slot="{ row }"
          v-permission.any="['system:menu:edit', 'system:menu:add', 'system:menu:delete']"
          :label="t('actions')"
          kind="buttons"
        >
          <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
            {{ t('edit') }}
          </ElButton>
          <ElButton
            v-if="mayHaveChildren(row)"
            v-action:add
            link
            type="primary"
            @click="addBelow(row)"
          >
            {{ t('addBelow') }}
          </ElButton>
          <DeleteButton
            v-if="!row.declared || row.dormant"
            v-action:delete
            :name="text(row.title)"
            @confirm="remove(row)"
          />
        </Column>
        <template #pager
          ><RowPager v-model="pages.page" :total="pages.total" :size="pages.size"
        /></template>
      </ListTable>
    </div>

    <NodeDialog
      v-if="editing"
      :node="editing.record"
      :parent="editing.parent"
      @closed="editing = undefined"
    />
  </PageCard>
</template>

<style scoped>
.title {
  display: flex;
  flex-wrap: wrap;
  gap: 0 6px;
  align-items: center;
}

code {
  display: block;
  max-width: 18vw;
  overflow: hidden;
  font-size: var(--el-font-size-extra-small);
  text-overflow: ellipsis;
}
</style>
