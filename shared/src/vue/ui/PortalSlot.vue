<script setup lang="ts" generic="Name extends keyof PortalSlots">
import { inject, onBeforeUnmount, useTemplateRef, watch } from 'vue'
import type { PortalSlots } from '../../core/app/definition.ts'
import { appKey } from '../api/appKey.ts'

const { name, props } = defineProps<{ name: Name; props: PortalSlots[Name] }>()

const app = inject(appKey)
const element = useTemplateRef('element')

if (app && !String(name).startsWith(`${app.name}:`)) {
  throw new Error(`The name of the slot "${name}" must start with "${app.name}:".`)
}

watch([element, () => name, () => JSON.stringify(props)], ([place, name, json]) => {
  if (place) app?.host.offer?.(place, { name, json })
})
onBeforeUnmount(() => element.value && app?.host.offer?.(element.value))
</script>

<template>
  <div ref="element" hidden />
</template>

<style scoped>
[hidden] {
  display: none !important;
}
</style>
