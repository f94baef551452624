<script setup lang="ts">
import axios from 'axios'
import { ElMessageBox } from 'element-plus'
import { ref } from 'vue'

const colour = ref('')
const open = ref(false)

/** As a library does it that the app `habits` has too. */
function addInk(): void {
  const isAdded =
    document.getElementById('ink') ??
    document.head.querySelector('style#ink') ??
    [...document.head.children].find(({ id }) => id === 'ink')
  if (isAdded) return
  document.head.insertAdjacentHTML('beforeend', '<style id="ink">.ink { color: navy }</style>')
}
</script>

<template>
  <ElSelect v-model="colour" aria-label="Colour" popper-class="painted">
    <ElOption value="Red" />
  </ElSelect>
  <ElPopover trigger="click" content="Popover text" popper-class="painted">
    <template #reference><ElButton>Popover</ElButton></template>
  </ElPopover>
  <ElButton @click="axios.post('/api/apps/lab/files', axios.toFormData({ a: 1 }))">Upload</ElButton>
  <ElButton @click="open = true">Dialog</ElButton>
  <ElButton @click="ElMessageBox.alert('Box text', 'Box', { customClass: 'painted' })"
    >Box</ElButton
  >
  <ElDialog v-model="open" title="Lab dialog" class="painted" append-to-body>
    <ElButton type="primary">Inside</ElButton>
  </ElDialog>
  <button class="ink" @click="addInk">Ink</button>
</template>

<style>
:root {
  --el-border-radius-base: 13px;
}
.painted {
  word-spacing: 7px;
}
</style>
