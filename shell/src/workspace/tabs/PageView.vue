<script setup lang="ts">
import type { PageNode } from '@portico/shared/contract'
import { computed, useTemplateRef } from 'vue'
import AppView from '../../loader/AppView.vue'
import { useApps } from '../../loader/useApps.ts'
import type { Tab } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import { useTabHost } from './useTabHost.ts'

const { tab, node } = defineProps<{ tab: Tab; node: PageNode }>()
const tabs = useTabs()
const host = useTabHost(tab, useTemplateRef('view'))
const content = computed(() => ({ type: 'page', url: tab.url }) as const)

useApps().hold(node.app)
</script>

<template>
  <AppView
    v-if="tab.loaded"
    ref="view"
    :key="tab.generation"
    :class="['portico-scroller', { 'portico-bare': node.bare }]"
    :app="node.app"
    :bare="node.bare"
    :content
    :host
    :active="tab === tabs.active"
    @retry="tabs.reset([tab])"
  />
</template>
