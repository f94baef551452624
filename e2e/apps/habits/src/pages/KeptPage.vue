<script setup lang="ts">
import { ElMessageBox } from 'element-plus'
import { h, onActivated, onDeactivated, onMounted, onUnmounted, ref } from 'vue'

const hooks = ref<string[]>([])
const keys = ref('')
const widths = ref<number[]>([])
const chart = ref<HTMLElement>()
const isOpen = ref(false)

function note(name: string) {
  onActivated(() => hooks.value.push(`+${name}`))
  onDeactivated(() => hooks.value.push(`-${name}`))
}
const Child = { setup: () => (note('child'), () => h('span')) }
note('page')

const type = ({ key }: KeyboardEvent) => key.length === 1 && (keys.value += key)
const redraw = () => widths.value.push(chart.value?.clientWidth ?? 0)
onMounted(() => {
  document.addEventListener('keydown', type)
  window.addEventListener('resize', redraw)
})
onUnmounted(() => {
  document.removeEventListener('keydown', type)
  window.removeEventListener('resize', redraw)
})
</script>

<template>
  <Child />
  <p>Hooks: {{ hooks.join(' ') }}</p>
  <p>Keys: {{ keys }}</p>
  <p ref="chart">Widths: {{ widths.join(' ') }}</p>
  <ElButton @click="isOpen = true">Edit</ElButton>
  <ElButton @click="ElMessageBox.confirm('Sure?', 'Question')">Ask</ElButton>
  <RouterLink to="/long">To the long page</RouterLink>
  <RouterLink to="/long#part">To its part</RouterLink>
  <ElDialog v-model="isOpen" title="Draft" />
</template>
