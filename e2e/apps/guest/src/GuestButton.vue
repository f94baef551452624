<script setup lang="ts">
import { usePortal } from '@portico/shared'
import { ElButton, ElDialog, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import { ref } from 'vue'

const portal = usePortal()
const isOpen = ref(false)
const isBroken = ref(false)
// Playwright waits for ever on a click whose frame goes before it has answered.
const breakSoon = () => setTimeout(() => (isBroken.value = true), 200)
</script>

<template>
  <ElDropdown trigger="click">
    <ElButton text>3 approvals</ElButton>
    <template #dropdown>
      <ElDropdownMenu>
        <ElDropdownItem @click="portal.open('/lab/plain')">Go</ElDropdownItem>
        <ElDropdownItem @click="isOpen = true">Ask</ElDropdownItem>
        <ElDropdownItem @click="breakSoon">Break</ElDropdownItem>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
  {{ isBroken ? isBroken.no.such : '' }}
  <ElDialog v-model="isOpen" title="Approvals" append-to-body />
</template>
