<script setup lang="ts">
import { useI18n } from 'vue-i18n'

const { t } = useI18n()
</script>

<template>
  <div class="progress" role="progressbar" :aria-label="t('loading')" />
</template>

<style scoped>
.progress {
  position: fixed;
  z-index: 10000;
  inset: 0 0 auto;
  height: 2px;
  background: var(--el-color-primary);
  transform-origin: left;
  /* The delay keeps quick loads from flashing. */
  animation: advance 12s cubic-bezier(0.05, 0.9, 0.1, 1) 120ms both;
}
@keyframes advance {
  from {
    transform: scaleX(0);
  }
  to {
    transform: scaleX(0.96);
  }
}
</style>
