<script setup lang="ts">
import type { SlotOffer } from '@portico/shared/host'
import PageSlot from './PageSlot.vue'

defineProps<{ app: string; offers: ReadonlyMap<HTMLElement, SlotOffer>; active: boolean }>()

const keys = new WeakMap<HTMLElement, symbol>()

function keyOf(element: HTMLElement): symbol {
  const key = keys.get(element) ?? Symbol()
  keys.set(element, key)
  return key
}
</script>

<template>
  <PageSlot v-for="[element, offer] in offers" :key="keyOf(element)" :app :element :offer :active />
</template>
