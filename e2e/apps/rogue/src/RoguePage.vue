<script setup lang="ts">
import { usePermissions, usePortal } from '@portico/shared'
import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useRouter } from 'vue-router'

const counter = defineStore('counter', { state: () => ({ owner: 'rogue', count: 0 }) })()
const { permissions } = usePermissions()
const portal = usePortal()
const open = ref(false)

// Tests call these while the page is hidden, or gone.
window.rogue = { router: useRouter(), portal }
const overwriteState = () => history.replaceState({ mine: true }, '')
</script>

<template>
  <h1>Rogue at {{ $route.fullPath }}</h1>
  <AppBadge />
  <p v-mark />
  <p>Holds: {{ permissions.join() }}.</p>
  <ElButton @click="counter.count++">Store of {{ counter.owner }}: {{ counter.count }}</ElButton>
  <ElButton @click="overwriteState">Overwrite state</ElButton>
  <ElButton @click="open = true">Dialog</ElButton>
  <ElDialog v-model="open" title="Rogue dialog" append-to-body />
</template>
