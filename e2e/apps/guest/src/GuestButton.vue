<script setup lang="ts">
import { usePortal } from '@portico/shared'
import { ElButton, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import { ref } from 'vue'

const portal = usePortal()
const isBroken = ref(false)
</script>

<template>
  <ElDropdown trigger="click">
    <ElButton text>3 approvals{{ isBroken ? isBroken.no.such : '' }}</ElButton>
    <template #dropdown>
      <ElDropdownMenu>
        <ElDropdownItem @click="portal.open('/lab/plain')">Go</ElDropdownItem>
        <ElDropdownItem @click="isBroken = true">Break</ElDropdownItem>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
</template>
