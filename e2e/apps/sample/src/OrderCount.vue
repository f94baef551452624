<script setup lang="ts">
import { useLoad } from '@portico/shared'
import app from './app.ts'
import { useDeleted } from './useDeleted.ts'

const { data } = useLoad(async (signal) => (await app.api.get('/orders', { signal })).data)
const deleted = useDeleted()
</script>

<template>
  <p>{{ data?.total }} open, {{ deleted.count }} deleted</p>
</template>
