<script setup lang="ts">
import { ElTable, ElTableColumn } from 'element-plus'
import { onMounted, ref } from 'vue'
import request from '@/utils/request'

const rows = ref<object[]>([])

onMounted(async () => {
  rows.value = (await request<{ rows: object[] }>({ url: '/stock/supplier/list' })).rows
})
</script>

<template>
  <div class="app-container">
    <ElTable :data="rows">
      <ElTableColumn prop="name" label="Supplier" />
      <ElTableColumn prop="city" label="City" />
    </ElTable>
  </div>
</template>
