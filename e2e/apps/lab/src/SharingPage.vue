<script setup lang="ts">
import { usePortal } from '@portico/shared'
import { ref } from 'vue'
import app from './app.ts'
import { useCounter } from './store.ts'

const portal = usePortal()
const counter = useCounter()
const outside = ref('')
const greeting = ref({ text: 'Hello from lab' })
</script>

<template>
  <AppBadge />
  <p v-mark />
  <button @click="counter.count++">Store of {{ counter.owner }}: {{ counter.count }}</button>
  <button @click="outside = useCounter(app.pinia).owner">Outside setup: {{ outside }}</button>
  <button @click="portal.emit('lab:greeted', greeting)">Send: {{ greeting.text }}</button>
  <button :disabled="!portal.canOpen('/business/news')" @click="portal.open('/business/news')">
    Open news
  </button>
  <p>{{ portal.theme.value }} in {{ portal.locale.value }}</p>
</template>
