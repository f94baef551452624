<script setup lang="ts">
import { PortalSlot } from '@portico/shared/ui'
import { ElButton, ElDialog } from 'element-plus'
import { inject, ref } from 'vue'

const id = ref(1)
const isOpen = ref(false)
const isOffered = ref(true)

// `PortalSlot` would refuse another app's name, and so must the shell.
const { host } = inject(Symbol.for('portico:app'))
const offerStray = (element: HTMLElement | null) =>
  element && host.offer(element, { name: 'business:news-item', json: '{"id":1}' })
</script>

<template>
  <p>
    <ElButton @click="id++">Next record</ElButton>
    <ElButton @click="isOpen = true">Ask</ElButton>
    <ElButton @click="isOffered = !isOffered">Toggle slot</ElButton>
  </p>
  <PortalSlot v-if="isOffered" name="lab:record" :props="{ id }" data-testid="slot" />
  <div :ref="offerStray" />
  <p style="height: 200vh">Below the slot</p>
  <ElDialog v-model="isOpen" title="Page’s dialog" />
</template>
