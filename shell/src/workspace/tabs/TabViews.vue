<script setup lang="ts">
import { computed } from 'vue'
import { SANDBOX } from '../../loader/release/release.ts'
import { titleOf } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import PageView from './PageView.vue'

const tabs = useTabs()
// Moving an element would reload its frames and reset its scrolling, so dragging a tab moves none.
const inOpeningOrder = computed(() => tabs.all.toSorted((a, b) => a.id - b.id))
</script>

<template>
  <template v-for="tab in inOpeningOrder" :key="tab.id">
    <PageView v-if="tab.node.type === 'page'" :tab :node="tab.node" />
    <iframe
      v-else-if="tab.loaded"
      v-show="tab === tabs.active"
      :key="tab.generation"
      :src="tab.node.url"
      :title="titleOf(tab)"
      :sandbox="SANDBOX"
    />
  </template>
</template>

<style scoped>
iframe {
  grid-area: 1 / 1;
  width: 100%;
  height: 100%;
  border: 0;
  /* A page that sets no background expects a white one. */
  color-scheme: light;
  background: #fff;
}
</style>
