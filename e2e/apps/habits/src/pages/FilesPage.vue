<script setup lang="ts">
/* global ref, ElMessageBox -- the auto-importer adds them */
import { usePortal } from '@portico/shared'
import axios from 'axios'

const { props } = usePortal()
const { BASE_URL } = import.meta.env
const fetched = ref('')
const inWorker = ref('')

void fetch(import.meta.env.BASE_URL + 'logo.svg').then(
  ({ headers }) => (fetched.value = headers.get('content-type')),
)
const byAxios = ref('')
void axios(`${BASE_URL}logo.svg`, { adapter: 'fetch' }).then(
  ({ request }) => (byAxios.value = request.constructor.name),
)
const worker = new Worker(new URL('../logoWorker.ts', import.meta.url), { type: 'module' })
worker.onmessage = ({ data }) => (inWorker.value = data)

document.documentElement.dataset['filesTheme'] = 'sea'

// As a library's modal locks the window.
const lock = (event: Event) =>
  document.documentElement.toggleAttribute('data-files-lock', event.type === 'focus')

const ask = () => ElMessageBox.alert('Imported for me')
</script>

<template>
  <p class="files-ink">Fetched {{ fetched }}</p>
  <p>axios made a {{ byAxios }}</p>
  <p>A worker fetched {{ inWorker }}</p>
  <img :src="`${BASE_URL}logo.svg`" alt="By the base" />
  <img src="/logo.svg" alt="From the root" />
  <p>{{ $setUp }}</p>
  <p>Region: {{ props['region'] }}</p>
  <FilesNote />
  <el-button @click="ask">Ask</el-button>
  <p class="files-end"><input aria-label="Lock" @focus="lock" @blur="lock" /></p>
</template>

<style>
[data-files-theme='sea'] {
  --files-ink: rgb(0, 0, 128);
}

.files-ink {
  color: var(--files-ink);
}

.files-end {
  padding: 200vh 0;
}

html[data-files-lock] body {
  width: 100vw;
  height: 100%;
  overflow: hidden;
}
</style>
