<script setup lang="ts">
import { ElCheckbox, ElCheckboxGroup, ElMessage } from 'element-plus'
import { onMounted, ref } from 'vue'
import request from '@/utils/request'

interface Role {
  held: string[]
  choices: { code: string; label: string }[]
}

const url = '/system/role/clerk'
const role = ref<Role>({ held: [], choices: [] })

onMounted(async () => (role.value = (await request<{ data: Role }>({ url })).data))

async function save(): Promise<void> {
  await request({ url, method: 'put', data: role.value.held })
  ElMessage.success('Saved')
}
</script>

<template>
  <div class="app-container">
    <h1>What clerks may do</h1>
    <ElCheckboxGroup v-model="role.held" style="display: grid" @change="save">
      <ElCheckbox v-for="{ code, label } in role.choices" :key="code" :value="code" :label />
    </ElCheckboxGroup>
  </div>
</template>
