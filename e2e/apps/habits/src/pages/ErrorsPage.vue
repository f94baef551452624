<script setup lang="ts">
import { ElMessage, ElMessageBox } from 'element-plus'
import app from '../app.ts'

function fail(message: string): never {
  throw new Error(message)
}

const actions = {
  'Throw in a handler': () => fail('A <b>handler</b> threw.'),
  'Throw in a timer': () => void setTimeout(() => fail('A timer threw.')),
  'Reject a promise': () => void Promise.resolve().then(() => fail('A promise was rejected.')),
  'Reject with a word': () => void Promise.reject('no'),
  'Lose a call': () => void app.api.get('/absent'),
  'Throw on a signal': () => addEventListener('habits:throw', () => fail('Later.'), { once: true }),
  'Reject on a signal': () =>
    addEventListener('habits:reject', () => void Promise.reject('Later.'), { once: true }),
  Ask: () => void ElMessageBox.confirm('Sure?'),
  Abort() {
    void fetch('/', { signal: AbortSignal.abort() })
    void app.api.get('/absent', { signal: AbortSignal.abort() })
  },
  Resize() {
    const box = document.querySelector('h1') as HTMLElement
    const observer = new ResizeObserver(() => (box.style.height = `${box.offsetHeight + 1}px`))
    observer.observe(box)
    addEventListener('error', () => observer.disconnect(), { once: true })
  },
  'Say so and throw'() {
    ElMessage.error({ message: 'The name is taken.', showClose: true, duration: 0 })
    fail('It was shown.')
  },
}
</script>

<template>
  <h1>Errors</h1>
  <button v-for="(action, name) in actions" :key="name" @click="action">{{ name }}</button>
</template>
