<script setup lang="ts">
import { LoadError } from '@portico/shared/ui'
import { ElTag } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { MenuNode, MenuPreview } from '../../api/types.generated.ts'
import BackendTag from '../../kit/records/BackendTag.vue'
import RowPager from '../../kit/records/RowPager.vue'
import { NODE_TREE } from '../../kit/trees/shapes.ts'
import TreeCell from '../../kit/trees/TreeCell.vue'
import { useTreeView } from '../../kit/trees/useTreeView.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import NodeIcon from '../menus/NodeIcon.vue'

const { menu } = defineProps<{ menu: MenuPreview | undefined; error: Error | undefined }>()
defineEmits<{ retry: [] }>()

const { t } = useI18n()
const text = useLocalText()

const widgets = computed(() => {
  const namesOf = (isOnHome: boolean): string | undefined =>
    menu?.widgets
      .filter(({ slot }) => !slot === isOnHome)
      .map(({ title }) => text(title))
      .join(t('comma'))
  return { widgets: namesOf(true), slotWidgets: namesOf(false) }
})

type Item = MenuNode & { parent: string | null }

const shown = (nodes: MenuNode[], parent: string | null): Item[] =>
  nodes.flatMap((node) =>
    node.hidden ? [] : [{ ...node, parent }, ...shown(node.children, node.key)],
  )

const items = computed(() => shown(menu?.menus ?? [], null))
const { pages, isOpen, toggle } = useTreeView(() => items.value, { shape: NODE_TREE })
</script>

<template>
  <section :aria-label="t('explain.menu')">
    <h2>{{ t('explain.menu') }}</h2>
    <LoadError v-if="error" :error @retry="$emit('retry')" />
    <template v-else-if="menu">
      <p v-if="items.length === 0" class="prompt">
        {{ t(menu.enabled ? 'explain.emptyMenu' : 'explain.obstacles.userDisabled') }}
      </p>
      <ul>
        <li v-for="row in pages.rows" :key="row.key">
          <TreeCell :row :name="text(row.title)" :open="isOpen(row)" @toggle="toggle(row)">
            <div class="item">
              <NodeIcon v-if="row.icon" :name="row.icon" />
              <span v-else class="no-icon" />
              {{ text(row.title) }}
              <BackendTag v-if="!row.parent && menu.backend?.nodes.includes(row.key)" />
              <ElTag v-if="row.key === menu.landing" type="info" size="small" disable-transitions>
                {{ t('roles.landing') }}
              </ElTag>
            </div>
          </TreeCell>
        </li>
      </ul>
      <RowPager v-model="pages.page" :total="pages.total" :size="pages.size" />
      <template v-for="(names, place) in widgets" :key="place">
        <p v-if="names" class="aside">{{ t(`explain.${place}`, { names }) }}</p>
      </template>
      <p v-if="menu.backend" class="aside">{{ t('explain.backend.lastSeen') }}</p>
    </template>
  </section>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

.item {
  display: flex;
  gap: 8px;
  align-items: center;
  min-height: 32px;
}

.no-icon {
  width: 16px;
}

.aside {
  margin: 12px 0 0;
  color: var(--el-text-color-secondary);
}
</style>
