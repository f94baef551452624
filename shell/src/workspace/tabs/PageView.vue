<script setup lang="ts">
import type { PageNode } from '@portico/shared/contract'
import type { SlotOffer } from '@portico/shared/host'
import { computed, shallowReactive, useTemplateRef, watch } from 'vue'
import AppView from '../../loader/AppView.vue'
import { useApps } from '../../loader/useApps.ts'
import type { Tab } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import { PageSlots } from '../widgets/lazySlots.ts'
import { useTabHost } from './useTabHost.ts'

const { tab, node } = defineProps<{ tab: Tab; node: PageNode }>()
const tabs = useTabs()
const offers = shallowReactive(new Map<HTMLElement, SlotOffer>())
const host = {
  ...useTabHost(tab, useTemplateRef('view')),
  offer: (element: HTMLElement, slot?: SlotOffer) =>
    void (slot ? offers.set(element, slot) : offers.delete(element)),
}
const content = computed(() => ({ type: 'page', url: tab.url }) as const)

useApps().hold(node.app)
// A page that has crashed may not have withdrawn either.
watch([() => tab.loaded, () => tab.generation], () => (offers.clear(), host.setTyped?.(false)))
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
  <PageSlots v-if="offers.size > 0" :app="node.app" :offers :active="tab === tabs.active" />
</template>
