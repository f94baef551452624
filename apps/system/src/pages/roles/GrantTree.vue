<script setup lang="ts">
import { ElCheckbox, ElInput } from 'element-plus'
import { computed, ref, useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import type { NodeOption } from '../../api/types.generated.ts'
import BackendNote from '../../kit/options/BackendNote.vue'
import { useBackend } from '../../kit/options/useBackend.ts'
import { hasText } from '../../kit/records/hasText.ts'
import RowPager from '../../kit/records/RowPager.vue'
import { NODE_TREE } from '../../kit/trees/shapes.ts'
import TreeCell from '../../kit/trees/TreeCell.vue'
import { withAncestors } from '../../kit/trees/treeRows.ts'
import { useTreeView } from '../../kit/trees/useTreeView.ts'
import menusText from '../../locales/en.json?menus&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import NodeTags from '../menus/NodeTags.vue'
import { useKindName } from '../menus/useKindName.ts'
import GrantGap from './GrantGap.vue'
import { gapOf, grantRows, type GrantBox } from './grantRows.ts'

const { nodes, saved } = defineProps<{
  nodes: NodeOption[]
  /** What the role grants now. The user may take these away even without the right to give them. */
  saved: string[]
}>()
const keys = defineModel<string[]>({ required: true })

useEnglish(menusText)
const { t } = useI18n()
const text = useLocalText()
const kindName = useKindName()
const backend = useBackend()
const rows = computed(() => grantRows(nodes))
const typed = ref('')
const finder = useTemplateRef('finder')

const isFound = ({ node }: GrantBox): boolean =>
  hasText([...Object.values(node.title), node.code, node.path], typed.value)

const found = computed(() =>
  withAncestors(rows.value, NODE_TREE, (row) => [row, ...row.actions].some(isFound)),
)
const { pages, isOpen, toggle } = useTreeView(() => found.value, {
  shape: NODE_TREE,
  filter: () => typed.value,
  pageSize: 50,
})

const granted = computed(() => new Set(keys.value))
const wasGranted = computed(() => new Set(saved))

const mayGrant = ({ key, grantable }: NodeOption): boolean => grantable || wasGranted.value.has(key)

function set(touched: NodeOption[], grants: boolean): void {
  const own = new Set(touched.map(({ key }) => key))
  keys.value = [...keys.value.filter((key) => !own.has(key)), ...(grants ? own : [])]
}

function checkboxOf({ node, covers, toggles }: GrantBox): object {
  const isGranted = ({ key }: NodeOption): boolean => granted.value.has(key)
  const free = toggles.filter(mayGrant)
  const count = covers.filter(isGranted).length

  return {
    modelValue: node.everyone || (count > 0 && count === covers.length),
    indeterminate: count > 0 && count < covers.length,
    // Element Plus would put this on the label, where it is invalid. The input itself says "mixed".
    'aria-checked': undefined,
    // While a search hides some of a directory, ticking it would grant what is not on screen.
    disabled: free.length === 0 || (node.type === 'directory' && typed.value !== ''),
    title: node.code ?? undefined,
    onChange: () =>
      set(free, node.type === 'directory' ? !free.every(isGranted) : !isGranted(node)),
  }
}
</script>

<template>
  <div class="grants">
    <ElInput
      ref="finder"
      v-model="typed"
      :aria-label="t('roles.findGrant')"
      :placeholder="t('roles.findGrant')"
      clearable
      @keydown.enter.prevent
    />
    <ul class="grant-tree">
      <li v-if="typed && pages.total === 0">
        <small>{{ t('noChoices') }}</small>
      </li>
      <li v-for="row in pages.rows" :key="row.key" :style="{ '--depth': row.depth }">
        <TreeCell :row :name="text(row.node.title)" :open="isOpen(row)" @toggle="toggle(row)"
          ><div class="node" :class="row.node.type">
            <ElCheckbox v-bind="checkboxOf(row)">{{ text(row.node.title) }}</ElCheckbox>
            <small v-if="['widget', 'link', 'frame'].includes(row.node.type)">{{
              kindName(row.node)
            }}</small>
            <small v-if="!row.node.enabled">{{ t('disabled') }}</small>
            <NodeTags :node="row.node" :backend :flags="['hidden', 'everyone', 'dormant']" /></div
        ></TreeCell>
        <div v-if="row.actions.length > 0" role="group" :aria-label="text(row.node.title)">
          <ElCheckbox
            v-for="action in row.actions"
            :key="action.node.key"
            v-bind="checkboxOf(action)"
          >
            {{ text(action.node.title) }}
          </ElCheckbox>
        </div>
        <GrantGap :gap="gapOf(row, granted)" :may-grant @set="set" />
      </li>
    </ul>
    <RowPager v-model="pages.page" :total="pages.total" :size="pages.size" :top="finder?.$el" />
    <BackendNote :backend />
  </div>
</template>

<style scoped>
.grants {
  display: grid;
  gap: 8px;
  width: 100%;
}

.grant-tree {
  --indent: 16px;
  box-sizing: border-box;
  width: 100%;
  min-height: 120px;
  margin: 0;
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--el-border-color);
  border-radius: var(--el-border-radius-base);
  line-height: 1;
  list-style: none;
}

li {
  display: flex;
  flex-wrap: wrap;
  padding: 2px 12px 2px 4px;
}

li + li {
  border-top: 1px solid var(--el-border-color-lighter);
}

li:has(.directory) {
  background: var(--el-fill-color-light);
}

.tree-cell {
  flex: 1 0 210px;
  align-self: start;
  box-sizing: border-box;
  max-width: 100%;
}

.node {
  display: flex;
  gap: 6px;
  align-items: center;
}

li > small {
  padding: 12px;
}

[role='group'] {
  display: flex;
  flex: 100 1 300px;
  flex-wrap: wrap;
  column-gap: 16px;
}

.el-checkbox {
  --el-checkbox-checked-text-color: var(--el-text-color-primary);
  height: auto;
  min-height: 28px;
  margin: 0;
  font-weight: normal;
  white-space: normal;
}

small {
  color: var(--el-text-color-secondary);
}

@media (width < 600px) {
  [role='group'] {
    padding-inline-start: calc(var(--depth) * var(--indent) + 46px);
  }
}
</style>
