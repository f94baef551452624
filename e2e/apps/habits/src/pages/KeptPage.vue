<script setup lang="ts">
import axios from 'axios'
import { ElMessage, ElMessageBox, ElNotification } from 'element-plus'
import { h, onMounted, onUnmounted, ref } from 'vue'
import { useRouter } from 'vue-router'
import { hooks, hotkey, noteHooks, onKeys } from '../tabs/composables.ts'

const router = useRouter()
const keys = ref('')
const widths = ref<number[]>([])
const chart = ref<HTMLElement>()
const isOpen = ref(false)

const Child = { setup: () => (noteHooks('child'), () => h('span')) }
const Inner = { setup: () => (noteHooks('inner'), () => h('span')) }
noteHooks('page')

const type = ({ key }: KeyboardEvent) => key.length === 1 && (keys.value += key)
const redraw = () => widths.value.push(chart.value?.clientWidth ?? 0)
onKeys(type)
onMounted(() => hotkey('?', () => ElMessage('Help')))
onMounted(() => {
  document.addEventListener('keydown', type)
  window.addEventListener('resize', redraw)
})
onUnmounted(() => {
  document.removeEventListener('keydown', type)
  window.removeEventListener('resize', redraw)
})

const after = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

async function save() {
  await axios.get(`${import.meta.env.BASE_URL}logo.svg?save`)
  await (await fetch(`${import.meta.env.BASE_URL}logo.svg`)).text()
  await after(1100)
  scrollTo(0, 300)
  ElMessage.success({ message: 'Saved', duration: 100 })
  ElNotification({ message: 'Sent on', duration: 0 })
  await after(400)
  await ElMessageBox.alert('All is stored.', 'Outcome')
}

async function leave() {
  await router.push('/long')
  ElMessage.success({ message: 'Left', duration: 0 })
}
</script>

<template>
  <KeepAlive><Inner /></KeepAlive>
  <Child />
  <p>Hooks: {{ hooks.join(' ') }}</p>
  <p>Keys: {{ keys }}</p>
  <p ref="chart">Widths: {{ widths.join(' ') }}</p>
  <ElButton @click="isOpen = true">Edit</ElButton>
  <ElButton @click="ElMessageBox.confirm('Sure?', 'Question')">Ask</ElButton>
  <ElButton @click="save">Save</ElButton>
  <ElButton @click="leave">Leave</ElButton>
  <RouterLink to="/long">To the long page</RouterLink>
  <RouterLink to="/long#part">To its part</RouterLink>
  <ElDialog v-model="isOpen" title="Draft" />
</template>
