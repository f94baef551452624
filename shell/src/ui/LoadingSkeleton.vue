<template>
  <div class="skeleton" aria-hidden="true">
    <span v-for="width in [30, 100, 100, 65]" :key="width" :style="{ width: `${width}%` }" />
  </div>
</template>

<style scoped>
.skeleton {
  display: grid;
  gap: 16px;
  padding: 20px;
  border-radius: 10px;
  background: var(--el-bg-color);
  /* The delay keeps quick loads from flashing. */
  animation: appear 200ms 200ms both;
}
span {
  height: 18px;
  border-radius: 5px;
  background: var(--el-fill-color);
}
@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
