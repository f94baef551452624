<script setup lang="ts">
import { useList, useLoad } from '@portico/shared'
import { FilterBar, LoadError } from '@portico/shared/ui'
import { computed, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { explain } from '../../api/explain.ts'
import type { Explanation, MenuNode } from '../../api/types.generated.ts'
import { afterWrites } from '../../api/writes.ts'
import { distinct, type Choice } from '../../kit/options/choices.ts'
import SuggestInput from '../../kit/options/SuggestInput.vue'
import UserSelect from '../../kit/options/UserSelect.vue'
import { useLocalText } from '../../locales/useLocalText.ts'
import AccessVerdict from './AccessVerdict.vue'
import BackendVerdict from './BackendVerdict.vue'
import { useCatalogue } from './catalogue.ts'
import MenuPreview from './MenuPreview.vue'

const { t } = useI18n()
const text = useLocalText()
const { nodes, nodeName, backend } = useCatalogue()

// A list of at most one answer, which keeps its question in the URL as other lists do.
const list = useList({
  filters: ['user', 'about'],
  async load({ user, about }, signal) {
    if (!Number(user) || !about) return { items: [], total: 0 }
    const answer = await explain.access(Number(user), questionOf(about), signal)
    return { items: [{ about, answer }], total: 1 }
  },
})
afterWrites(list.reload)
const asked = computed(() => list.items[0])

const user = computed({
  get: () => Number(list.query.user) || undefined,
  set(id) {
    list.filters.user = id?.toString()
    void list.search()
  },
})

const {
  data: preview,
  error,
  reload,
} = useLoad(async (signal) => {
  const id = user.value
  return id ? { id, menu: await explain.menu(id, signal) } : undefined
})
const menu = computed(() => (preview.value?.id === user.value ? preview.value?.menu : undefined))
watch(user, reload)
afterWrites(reload)

const choices = computed(() =>
  distinct([
    ...nodes.items
      .filter(({ type, app }) => type !== 'directory' && !backend.marked.includes(app ?? ''))
      .map(({ key, path, code }) => ({ value: path ?? code ?? key, label: nodeName(key) })),
    ...(menu.value?.backend ? pagesIn(menu.value.menus) : []),
    ...(menu.value?.backend?.codes ?? []).map((value) => ({ value, label: t('backend') })),
  ]),
)

function pagesIn(menus: MenuNode[]): Choice[] {
  return menus.flatMap((node) => [
    ...(node.type === 'page' && !node.hidden
      ? [{ value: node.path, label: text(node.title) }]
      : []),
    ...pagesIn(node.children),
  ])
}

/** Tells what was typed: a page's URL, whole or from its path on, a code, or a node's key. */
function questionOf(typed: string): { path: string } | { code: string } | { node: string } {
  const path = typed.replace(/^https?:\/\/[^/]*/i, '')
  if (path.startsWith('/')) return { path }
  // A code of the back end's may have no colon.
  const isCode =
    typed.includes(':') || (backend.app && !nodes.items.some(({ key }) => key === typed))
  return isCode ? { code: typed } : { node: typed }
}

// The question in a URL is asked before the keys have arrived.
watch(() => 'code' in questionOf(list.query.about || '/'), list.reload)

const isPortals = ({ backend, nodes, through }: Explanation): boolean =>
  !backend || nodes.length + through.length > 0
</script>

<template>
  <FilterBar @search="list.search" @reset="list.reset">
    <UserSelect v-model="user" :aria-label="t('explain.user')" :placeholder="t('explain.user')" />
    <SuggestInput
      v-model="list.filters.about"
      :choices
      :aria-label="t('explain.about')"
      :placeholder="t('explain.about')"
      @select="list.search"
    />
  </FilterBar>

  <p v-if="!user" class="prompt">{{ t('explain.chooseUser') }}</p>
  <div v-else class="answers">
    <div class="verdicts" aria-live="polite">
      <LoadError v-if="list.error" :error="list.error" @retry="list.reload" />
      <template v-else-if="asked">
        <AccessVerdict v-if="isPortals(asked.answer)" v-bind="asked" />
        <BackendVerdict
          v-if="asked.answer.backend"
          :about="asked.about"
          :say="asked.answer.backend"
        />
      </template>
      <p v-else class="prompt">{{ t('explain.chooseAbout') }}</p>
    </div>
    <MenuPreview :key="user" :menu :error @retry="reload" />
  </div>
</template>

<style scoped>
.answers {
  display: flex;
  flex-wrap: wrap;
  gap: 16px;
  align-items: start;
}

.answers > * {
  flex: 1 1 260px;
  min-width: 0;
}

.answers > .verdicts {
  display: grid;
  gap: 16px;
  flex: 2 1 340px;
}

.answers :deep(section) {
  padding: 16px;
  border: 1px solid var(--el-border-color-lighter);
  border-radius: 8px;
  overflow-wrap: anywhere;
}

.answers :deep(h2) {
  display: flex;
  gap: 8px;
  align-items: center;
  margin: 0 0 12px;
  color: var(--el-text-color-primary);
  font-size: var(--el-font-size-medium);
  font-weight: 600;
}
</style>
