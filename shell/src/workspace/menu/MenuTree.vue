<script setup lang="ts">
import type { MenuNode } from '@portico/shared/contract'
import { computed } from 'vue'
import { useMenuState } from '../../state/tabs/useMenuState.ts'
import './menu.css'
import SvgIcon from '../../ui/SvgIcon.vue'
import MenuLabel from './MenuLabel.vue'
import NodeLink from './NodeLink.vue'

const { nodes, depth = 0 } = defineProps<{ nodes: MenuNode[]; depth?: number }>()
const state = useMenuState()
const visible = computed(() => nodes.filter(({ hidden }) => !hidden))
</script>

<template>
  <ul v-if="visible.length > 0" class="portico-list tree" :style="{ '--portico-depth': depth }">
    <li v-for="node in visible" :key="node.key" class="tree">
      <button
        v-if="node.type === 'directory'"
        type="button"
        class="portico-plain portico-menu-item"
        :class="{ 'portico-on-trail': state.isOnTrail(node) }"
        :aria-expanded="state.isUnfolded(node)"
        @click="state.toggle(node)"
      >
        <MenuLabel :node />
        <SvgIcon name="arrow-right" class="arrow" />
      </button>
      <NodeLink
        v-else
        :node
        class="portico-plain portico-menu-item"
        :aria-current="node.key === state.currentKey ? 'page' : undefined"
      >
        <MenuLabel :node />
      </NodeLink>
      <MenuTree
        v-if="node.type !== 'directory' || state.isUnfolded(node)"
        :nodes="node.children"
        :depth="depth + 1"
      />
    </li>
  </ul>
</template>

<style scoped>
.tree {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}
.arrow {
  font-size: 12px;
  @media (prefers-reduced-motion: no-preference) {
    transition: rotate 120ms;
  }
}
[aria-expanded='true'] > .arrow {
  rotate: 90deg;
}
</style>
