<script setup lang="ts">
import { reactive, ref } from 'vue'
import { compile } from '../policy/compile.ts'
import FileWorker from '../policy/worker.ts?worker'
import InlineWorker from '../policy/worker.ts?worker&inline'

const blobUrl = (text: string, type: string) => URL.createObjectURL(new Blob([text], { type }))
const textAt = async (url: string) => (await fetch(url)).text()
const answerOf = (worker: Worker) =>
  new Promise<string>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data)
    worker.onerror = reject
  }).finally(() => worker.terminate())

const HABITS = {
  WebAssembly: compile,
  'File worker': () => answerOf(new FileWorker()),
  'Inline worker': () => answerOf(new InlineWorker()),
  'Blob worker': () => answerOf(new Worker(blobUrl('postMessage("ran")', 'text/javascript'))),
  'Blob URL': () => textAt(blobUrl('read', 'text/plain')),
  'Data URL': () => textAt('data:,read'),
}

const results = reactive<Record<string, string>>({})
for (const [name, habit] of Object.entries(HABITS)) {
  results[name] = 'waiting'
  void habit()
    .catch(() => 'refused')
    .then((result) => (results[name] = result))
}

document.head.appendChild(document.createElement('style')).textContent =
  '.styled-late { color: rgb(1, 2, 3) }'

const preview = blobUrl('<h1>Preview</h1>', 'text/html')
const hasForms = ref(false)
const comment = ref('')
const attachment = ref<string>()
</script>

<template>
  <h1 class="styled-late">Policy</h1>
  <ul aria-label="Results">
    <li v-for="(result, name) in results" :key="name">{{ name }}: {{ result }}</li>
  </ul>
  <iframe title="Preview" :src="preview" />
  <iframe title="Receipt" src="/api/apps/habits/receipt" />

  <label><input v-model="hasForms" type="checkbox" /> Old forms</label>
  <template v-if="hasForms">
    <form onsubmit="return false"><input name="q" aria-label="Keyword" /></form>
    <form><button onclick="return false">Look up</button></form>
  </template>

  <textarea v-model="comment" aria-label="Comment" />
  <button @click="attachment = blobUrl(comment, 'text/html')">Open as an attachment</button>
  <!-- eslint-disable-next-line vue/no-v-html -- The mistake that the policy is there for. -->
  <div class="comment" v-html="comment" />
  <iframe v-if="attachment" title="Attachment" :src="attachment" />
</template>
