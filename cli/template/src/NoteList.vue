<script setup lang="ts">
import { usePermissions } from '@portico/shared'
import { PageCard } from '@portico/shared/ui'
import { ElButton } from 'element-plus'
import { ref } from 'vue'

const { user } = usePermissions()
const notes = ref<string[]>([])

function add(): void {
  notes.value.push(`Note ${notes.value.length + 1}`)
}
</script>

<template>
  <PageCard heading="Notes">
    <template #actions>
      <ElButton v-action:add type="primary" @click="add">Add a note</ElButton>
    </template>

    <p>Hello, {{ user?.name }}.</p>
    <ul v-if="notes.length > 0">
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
  </PageCard>
</template>

<style scoped>
p,
ul {
  margin: 0;
}
</style>
