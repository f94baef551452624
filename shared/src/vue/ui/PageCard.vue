<script setup lang="ts">
defineProps<{ heading: string }>()
</script>

<template>
  <section class="page-card">
    <header>
      <h1>{{ heading }}</h1>
      <div><slot name="actions" /></div>
    </header>
    <slot />
  </section>
</template>

<style scoped>
.page-card {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  padding: clamp(12px, 2vw, 20px);
  border: 1px solid var(--el-border-color-lighter);
  border-radius: 8px;
  background: var(--el-bg-color);
}

header,
header > div {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 12px;
  align-items: center;
  min-height: var(--el-component-size);
}

header {
  justify-content: space-between;
}

header :deep(.el-button + .el-button) {
  margin: 0;
}

h1 {
  margin: 0;
  color: var(--el-text-color-primary);
  font-size: var(--el-font-size-large);
  font-weight: 600;
}
</style>
