<script setup lang="ts">
import { usePage, type PortalSlots } from '@portico/shared'
import { ElButton, ElDialog, ElOption, ElSelect } from 'element-plus'
import { ref } from 'vue'

defineProps<{ id: PortalSlots['lab:record']['id'] }>()
const { active } = usePage()
const isOpen = ref(false)
const isBroken = ref(false)
const rating = ref('')
// Playwright waits for ever on a click whose frame goes before it has answered.
const breakSoon = () => setTimeout(() => (isBroken.value = true), 200)
</script>

<template>
  <div class="panel" :data-active="active">
    <p>About record {{ id }}{{ isBroken ? isBroken.no.such : '' }}</p>
    <ElButton @click="isOpen = true">Details</ElButton>
    <ElButton @click="breakSoon">Break</ElButton>
    <ElSelect v-model="rating" aria-label="Rating" style="width: 120px; margin-left: 12px">
      <ElOption v-for="stars in 6" :key="stars" :value="`${stars} stars`" />
    </ElSelect>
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
