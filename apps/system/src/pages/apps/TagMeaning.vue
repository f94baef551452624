<script setup lang="ts">
defineProps<{ text: string }>()
</script>

<template>
  <p><slot /> {{ text }}</p>
</template>

<style scoped>
p {
  display: grid;
  grid-template-columns: minmax(5.5em, max-content) 1fr;
  align-items: baseline;
  gap: 10px;
  margin: 0;
}
</style>
