<script setup lang="ts">
import { ElButton, ElInput, ElInputNumber, ElTable, ElTableColumn } from 'element-plus'
import { onMounted, reactive, ref } from 'vue'
import request, { download } from '@/utils/request'

const rows = ref<object[]>([])
const draft = reactive({ name: '', count: 1 })

onMounted(list)

async function list(): Promise<void> {
  rows.value = (await request<{ rows: object[] }>({ url: '/stock/part/list' })).rows
}

async function add(): Promise<void> {
  await request({ url: '/stock/part', method: 'post', data: draft })
  draft.name = ''
  await list()
}

async function remove(id: number): Promise<void> {
  await request({ url: `/stock/part/${id}`, method: 'delete' })
  await list()
}
</script>

<template>
  <div class="app-container">
    <div class="toolbar">
      <form v-hasPermi="['stock:part:add']" @submit.prevent="add">
        <ElInput v-model="draft.name" aria-label="New part" placeholder="New part" />
        <ElInputNumber v-model="draft.count" aria-label="How many" :min="0" />
        <ElButton type="primary" native-type="submit">Add</ElButton>
      </form>
      <ElButton
        v-hasPermi="['stock:part:export']"
        @click="download('/stock/part/export', {}, 'parts.txt')"
      >
        Export
      </ElButton>
      <ElButton link type="primary" @click="$router.push('/stock/supplier')">Suppliers</ElButton>
    </div>
    <ElTable :data="rows">
      <ElTableColumn prop="name" label="Part" />
      <ElTableColumn prop="count" label="In stock" align="right" width="120" />
      <ElTableColumn v-slot="{ row }" align="right" width="120">
        <ElButton v-hasPermi="['stock:part:remove']" link type="danger" @click="remove(row.partId)">
          Delete
        </ElButton>
      </ElTableColumn>
    </ElTable>
  </div>
</template>

<style scoped>
.toolbar,
form {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
.toolbar {
  margin-bottom: 12px;
}
.el-input {
  width: 220px;
}
</style>
