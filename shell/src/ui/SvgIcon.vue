<script setup lang="ts">
import { computed } from 'vue'

const { name } = defineProps<{ name: string }>()
// A signed-in user's page comes with the icons that it shows at first.
const maskImage = computed(() => {
  const file = `${import.meta.env.BASE_URL}icons/${encodeURIComponent(name)}.svg`
  return `var(--portico-icon-${CSS.escape(name)}, url("${file}"))`
})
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
