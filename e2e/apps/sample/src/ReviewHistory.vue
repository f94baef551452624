<script setup lang="ts">
defineProps<{ id: string }>()
</script>

<template>
  <p>History of review {{ id }}</p>
</template>
