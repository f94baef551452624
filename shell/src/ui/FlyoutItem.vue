<script setup lang="ts">
import SvgIcon from './SvgIcon.vue'

defineProps<{ icon: string }>()
</script>

<template>
  <button type="button" class="portico-plain flyout-item" data-closes-flyout>
    <SvgIcon :name="icon" />
    <slot />
  </button>
</template>

<style scoped>
.flyout-item {
  gap: 10px;
  width: 100%;
  height: 34px;
  padding: 0 10px;
}
.flyout-item:disabled {
  background: none;
  color: var(--el-text-color-disabled);
  cursor: default;
}
</style>
