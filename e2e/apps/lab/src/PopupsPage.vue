<script setup lang="ts">
import axios from 'axios'
import { ElMessageBox } from 'element-plus'
import { ref } from 'vue'

const colour = ref('')
const open = ref(false)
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
</template>

<style>
:root {
  --el-border-radius-base: 13px;
}
.painted {
  word-spacing: 7px;
}
</style>
