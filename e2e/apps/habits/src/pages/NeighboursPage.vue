<script setup lang="ts">
import axios from 'axios'
import { ElLoading, ElMessageBox } from 'element-plus'
import { onMounted } from 'vue'
import { count, download, subscribe, toast, track } from '../neighbours/library.ts'

axios.defaults.headers.common['X-Tenant'] = 'a'
axios.defaults.headers.post['Content-Type'] = 'application/json'
axios.interceptors.request.use((config) => (config.headers.set('X-Traced', 'yes'), config))

onMounted(() => {
  const limit = Reflect.get(Error, 'stackTraceLimit')
  Reflect.set(Error, 'stackTraceLimit', 0)
  setInterval(() => count('pageTicks'), 20)
  Reflect.set(Error, 'stackTraceLimit', limit)
  const aborted = new AbortController()
  addEventListener('ping', () => count('pageAborted'), aborted)
  aborted.abort()
  addEventListener('ping', () => count('pageOnce'), { once: true })
  dispatchEvent(new Event('ping'))
  addEventListener('ping', () => count('pageHeard'))
  document.addEventListener('keydown', () => count('pageKeys'))
  window.ononline = () => count('pageOnline')
  document.body.appendChild(document.createElement('p')).textContent = 'A banner'
  window.onerror = (message) => typeof message === 'string' && count('pageErrors')
  new Worker(URL.createObjectURL(new Blob(['onmessage = () => {}'])))
  const draw = (): void => (count('frames'), void requestAnimationFrame(draw))
  requestAnimationFrame(draw)
  subscribe()
  track()
})

function blink(): void {
  const note = document.body.appendChild(document.createElement('p'))
  document.body.insertBefore(document.createElement('p'), note).textContent = 'Before the note'
  document.body.removeChild(note)
  const old = document.body.appendChild(document.createElement('p'))
  document.body.replaceChild(new Comment(), old)
  download()
}
</script>

<template>
  <div>
    <p class="inked">Styled at run time</p>
    <Teleport to="body"
      ><p class="inked" style="position: fixed; top: 50%; right: 0">Teleported</p></Teleport
    >
    <el-button @click="axios('/api/portal?from=habits')">Call</el-button>
    <el-button @click="toast('A toast')">Toast</el-button>
    <el-button @click="blink">Blink</el-button>
    <el-button @click="ElMessageBox.confirm('Sure?')">Ask</el-button>
    <el-button @click="ElLoading.service({ lock: true, text: 'Busy' })">Load</el-button>
    <el-empty :image-size="20" />
    <p style="margin-top: 150vh">The end</p>
    <footer style="position: fixed; inset: auto 0 0; background: gold">A fixed bar</footer>
  </div>
</template>
