<script setup lang="ts">
import { ref } from 'vue'

const broken = ref(false)

function fail(message: string): never {
  throw new Error(message)
}
</script>

<template>
  <label>Text <input /></label>
  <button @click="fail('The click failed.')">Fail a click</button>
  <button @click="broken = true">Fail to render</button>
  <p v-if="broken">{{ fail('The <b>page</b> broke.') }}</p>
</template>
