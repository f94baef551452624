<script setup lang="ts">
defineProps<{ count?: number | undefined; cornered?: boolean }>()
</script>

<!-- A number, or a dot when there is none. `cornered` puts it on the corner of an icon's button. -->
<template>
  <span class="badge" :class="{ dot: !count, cornered }" aria-hidden="true">
    {{ count && count > 99 ? '99+' : count }}
  </span>
</template>

<style scoped>
.badge {
  flex: none;
  box-sizing: border-box;
  min-width: 18px;
  padding: 0 5px;
  border-radius: 9px;
  background: var(--el-color-primary);
  color: var(--portico-on-primary);
  font: 600 11px/18px var(--el-font-family);
  text-align: center;
}
.cornered {
  position: absolute;
  top: 0;
  right: -2px;
  min-width: 16px;
  padding: 0 4px;
  font-size: 10px;
  line-height: 16px;
}
.dot {
  min-width: 0;
  height: 8px;
  padding: 0;
  /* Unlike a background, a border shows in forced colours. */
  border: 4px solid var(--el-color-primary);
}
.dot.cornered {
  top: 5px;
  right: 4px;
}
</style>
