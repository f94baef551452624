<script setup lang="ts">
defineProps<{ name: string; detail: string }>()
</script>

<template>
  <div>{{ name }} <slot /></div>
  <div class="detail"><span>{{ detail }}</span> <slot name="detail" /></div>
</template>

<style scoped>
.detail {
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
  font-weight: normal;
  line-height: 1.4;
}
</style>
