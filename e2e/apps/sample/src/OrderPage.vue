<script setup lang="ts">
import { usePage, usePortal, useSubmit } from '@portico/shared'
import { ElButton, ElDialog, ElForm, ElFormItem, ElInput } from 'element-plus'
import { ref } from 'vue'
import app from './app.ts'

const { id } = defineProps<{ id: string }>()

const { title, unsaved, close } = usePage()
const portal = usePortal()
const { submit, errors } = useSubmit({ fields: ['customer'] })
const customer = ref('')
const helping = ref(false)
title.value = `Order ${id}`

async function save(): Promise<void> {
  if (!(await submit(() => app.api.put(`/orders/${id}`, { customer: customer.value })))) return
  portal.emit('sample:saved', id)
  unsaved.value = false
  await close()
}
</script>

<template>
  <ElForm @submit.prevent="save">
    <ElFormItem label="New customer" :error="errors.customer">
      <ElInput v-model="customer" @input="unsaved = true" />
    </ElFormItem>
    <ElButton v-permission="'sample:order:edit'" native-type="submit">Save</ElButton>
    <ElButton @click="helping = true">Help</ElButton>
  </ElForm>
  <ElDialog v-model="helping" title="Help" append-to-body
    ><p class="hint">Type a name.</p></ElDialog
  >
</template>

<style>
.hint {
  color: rgb(0 0 100);
}
</style>
