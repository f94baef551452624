<script setup lang="ts">
import { ref } from 'vue'

const open = ref(false)
const remark = ref('')
const rows = ref(['Oak', 'Elm', 'Ash'])
const busy = ref(false)

async function work(): Promise<void> {
  busy.value = true
  await fetch('?work')
  busy.value = false
}
</script>

<!-- It is not kept alive, never says that it is unsaved, and does nothing about the focus. -->
<template>
  <ElButton @click="open = true">Open</ElButton>
  <button :disabled="busy" @click="work">Work</button>
  <ul>
    <li v-for="row in rows" :key="row">
      <button @click="rows = rows.filter((other) => other !== row)">Fell {{ row }}</button>
    </li>
  </ul>
  <ElDrawer v-model="open" title="Remarks" size="300px" append-to-body>
    <ElInput v-model="remark" aria-label="Remark" />
  </ElDrawer>
</template>
