<script setup lang="ts">
import { computed } from 'vue'

const { name } = defineProps<{ name: string }>()
const maskImage = computed(
  () => `url("${import.meta.env.BASE_URL}icons/${encodeURIComponent(name)}.svg")`,
)
</script>

<template>
  <span class="svg-icon" aria-hidden="true" :style="{ maskImage }" />
</template>

<style scoped>
.svg-icon {
  display: inline-block;
  flex: none;
  width: 1em;
  height: 1em;
  background: currentColor;
  mask-size: 100%;
  forced-color-adjust: preserve-parent-color;
}
</style>
