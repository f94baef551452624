<script setup lang="ts">
import type { MenuNode } from '@portico/shared/contract'
import { computed, ref, useId, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useMenu } from '../../state/menu/useMenu.ts'
import { useRecentPages } from '../../state/tabs/useRecentPages.ts'
import SvgIcon from '../../ui/SvgIcon.vue'
import MenuLabel from '../menu/MenuLabel.vue'
import NodeLink from '../menu/NodeLink.vue'
import NodePlace from '../menu/NodePlace.vue'
import { searchMenu } from './searchMenu.ts'

const INPUT_METHOD_KEY = 229

const emit = defineEmits<{ done: [] }>()
const { t } = useI18n()
const menu = useMenu()
const recent = useRecentPages()
const id = useId()
const query = ref('')
const position = ref(0)
const results = computed<MenuNode[]>(() => searchMenu(menu.index, query.value, recent.nodes))
const selected = (): HTMLElement | null => document.getElementById(`${id}-${position.value}`)

watch(results, () => (position.value = 0))

function step(by: number): void {
  position.value = (position.value + by + results.value.length) % results.value.length || 0
  selected()?.scrollIntoView({ block: 'nearest' })
}

function choose({ isComposing, keyCode }: KeyboardEvent): void {
  // In an input method, Enter picks the characters. Safari has ended the composition by then.
  if (!isComposing && keyCode !== INPUT_METHOD_KEY) selected()?.click()
}
</script>

<template>
  <label class="field">
    <SvgIcon name="search" />
    <input
      v-model="query"
      role="combobox"
      autocomplete="off"
      :aria-label="t('search.title')"
      :placeholder="t('search.title')"
      :aria-controls="id"
      :aria-expanded="results.length > 0"
      :aria-activedescendant="results.length > 0 ? `${id}-${position}` : undefined"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter.prevent="choose"
    />
  </label>
  <div
    v-show="results.length > 0"
    :id
    class="list"
    role="listbox"
    :aria-label="t('search.results')"
  >
    <NodeLink
      v-for="(node, place) in results"
      :id="`${id}-${place}`"
      :key="node.key"
      :node
      class="portico-plain result"
      role="option"
      tabindex="-1"
      :aria-selected="place === position"
      @click="emit('done')"
      @pointermove="position = place"
    >
      <MenuLabel :node />
      <NodePlace :node />
    </NodeLink>
  </div>
  <p v-if="results.length === 0" class="none" role="status">{{ t('search.none') }}</p>
</template>

<style scoped>
.field {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 0 18px;
  border-bottom: 1px solid var(--el-border-color-lighter);
  font-size: 17px;
}
input {
  flex: 1;
  min-width: 0;
  height: 52px;
  border: 0;
  outline: none;
  background: none;
  color: inherit;
  font: inherit;
}
.list {
  max-height: 50vh;
  padding: 8px;
  overflow: auto;
}
.result {
  gap: 10px;
  height: 40px;
  padding: 0 10px;
}
.result[aria-selected='true'] {
  background: var(--portico-selected);
  color: var(--el-color-primary);
}
.none {
  margin: 28px;
  color: var(--el-text-color-secondary);
  text-align: center;
}
</style>
