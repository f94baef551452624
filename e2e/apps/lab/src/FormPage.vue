<script setup lang="ts">
import { usePage } from '@portico/shared'
import { ElMessageBox } from 'element-plus'
import { ref } from 'vue'
import { onBeforeRouteLeave } from 'vue-router'

const { id } = defineProps<{ id?: string }>()
const { title, unsaved, close } = usePage()
const text = ref('')
const target = ref('')
const guarded = ref(false)

if (id) title.value = `Record ${id}`
onBeforeRouteLeave(async () => {
  if (!guarded.value) return true
  return ElMessageBox.confirm('Really leave?').then(
    () => true,
    () => false,
  )
})
</script>

<template>
  <h1>At {{ $route.fullPath }}</h1>
  <label>Text <input v-model="text" /></label>
  <label>Title <input v-model="title" /></label>
  <label><input v-model="unsaved" type="checkbox" /> Unsaved</label>
  <label><input v-model="guarded" type="checkbox" /> Guarded</label>
  <p>
    <label>Target <input v-model="target" /></label>
    <button @click="$router.push(target)">Push</button>
    <button @click="$router.replace(target)">Replace</button>
    <button @click="close">Close me</button>
    <RouterLink :to="{ name: 'record', params: { id: 7 } }">Seventh record</RouterLink>
  </p>
  <p class="far">The end</p>
</template>

<style scoped>
.far {
  margin-top: 3000px;
}
</style>
