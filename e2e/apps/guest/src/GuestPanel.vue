<script setup lang="ts">
import { usePage, type PortalSlots } from '@portico/shared'
import { ElButton, ElDialog } from 'element-plus'
import { ref } from 'vue'

defineProps<{ id: PortalSlots['lab:record']['id'] }>()
const { active } = usePage()
const isOpen = ref(false)
const isBroken = ref(false)
</script>

<template>
  <div class="panel" :data-active="active">
    <p>About record {{ id }}{{ isBroken ? isBroken.no.such : '' }}</p>
    <ElButton @click="isOpen = true">Details</ElButton>
    <ElButton @click="isBroken = true">Break</ElButton>
    <ElDialog v-model="isOpen" title="Guest’s dialog" append-to-body>
      <p class="panel">Of {{ id }}</p>
    </ElDialog>
  </div>
</template>

<style>
.panel {
  padding: 4px 16px 16px;
  border-radius: 8px;
  background: rgb(225 240 225);
}
</style>
