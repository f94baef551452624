<script setup lang="ts">
import { ElMessage } from 'element-plus'
import { onMounted, ref } from 'vue'
import { hotkey, noteHooks } from '../tabs/composables.ts'

const scrolled = ref(0)
const across = ref(0)
const pressed = ref(0)
const isAtEnd = ref(false)
const isOpen = ref(false)
const size = ref('')
const stage = ref<HTMLElement>()
const receipt = ref<HTMLElement>()

noteHooks('long')
onMounted(() => hotkey('b', () => pressed.value++))
onMounted(() =>
  window.addEventListener('scroll', () => {
    scrolled.value = scrollY
    across.value = scrollX
    isAtEnd.value = scrollY + innerHeight >= document.documentElement.scrollHeight - 1
  }),
)

const toTop = () => (document.documentElement.scrollTop = 0)
const toMiddle = () => window.scrollTo(0, 500)
const toSide = () => window.scrollBy({ left: 100 })
const toStage = () => stage.value?.scrollIntoView({ behavior: 'smooth' })
const toEnd = () => window.scrollTo({ top: document.body.scrollHeight, behavior: 'smooth' })

/** As vue3-print-nb and its kind do. */
function copyForPrint() {
  const frame = document.body.appendChild(document.createElement('iframe'))
  frame.title = 'Copy'
  const sheets = [...document.querySelectorAll('style, link[rel=stylesheet]')]
  const head = sheets.map(({ outerHTML }) => outerHTML).join('')
  frame.contentDocument?.open()
  frame.contentDocument?.write(`<head>${head}</head><body>${receipt.value?.outerHTML}</body>`)
  frame.contentDocument?.close()
}
</script>

<template>
  <div class="tools">
    <p>Scrolled: {{ scrolled }}{{ isAtEnd ? ', the end' : '' }}</p>
    <p>Across: {{ across }}. Pressed: {{ pressed }}</p>
    <ElButton @click="toSide">Side</ElButton>
    <ElButton @click="toStage">Glide</ElButton>
    <ElButton @click="toTop">Top</ElButton>
    <ElButton @click="toMiddle">Middle</ElButton>
    <ElButton @click="toEnd">End</ElButton>
    <ElButton @click="copyForPrint">Print</ElButton>
    <ElButton @click="stage?.requestFullscreen()">Fullscreen</ElButton>
    <ElButton @click="isOpen = true">Note</ElButton>
    <a href="#part">Plain anchor</a>
  </div>
  <div ref="receipt" class="receipt">Receipt <ElTag>Paid</ElTag></div>
  <h2 id="part">Part</h2>
  <div ref="stage" class="stage">
    <ElSelect v-model="size" aria-label="Size">
      <ElOption v-for="one in ['Small', 'Large']" :key="one" :value="one" />
    </ElSelect>
    <ElButton @click="ElMessage({ message: 'On stage', duration: 0, showClose: true })"
      >Tell</ElButton
    >
    <p>Chosen: {{ size }}</p>
  </div>
  <ElDialog v-model="isOpen" title="Note" />
</template>

<style scoped>
.tools {
  position: sticky;
  top: 0;
  margin-left: 120px;
}
.receipt {
  width: 1500px;
  height: 1500px;
  color: rgb(0, 128, 0);
}
.stage {
  height: 1500px;
  background: var(--el-bg-color);
}
</style>
