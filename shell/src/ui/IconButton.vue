<script setup lang="ts">
import SvgIcon from './SvgIcon.vue'

defineProps<{ icon: string; label: string }>()
</script>

<template>
  <button type="button" class="portico-plain icon-button" :aria-label="label" :title="label">
    <SvgIcon :name="icon" />
  </button>
</template>

<style scoped>
.icon-button {
  flex: none;
  justify-content: center;
  width: 34px;
  height: 34px;
  font-size: 18px;
}
</style>
