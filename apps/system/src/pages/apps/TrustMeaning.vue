<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import TrustTag from './TrustTag.vue'

defineProps<{ isolated: boolean }>()

const { t } = useI18n()
</script>

<template>
  <p>
    <TrustTag :isolated />
    {{ t(isolated ? 'apps.isolation.isolatedMeans' : 'apps.isolation.trustedMeans') }}
  </p>
</template>

<style scoped>
p {
  display: grid;
  grid-template-columns: minmax(5em, max-content) 1fr;
  align-items: baseline;
  gap: 10px;
  margin: 0;
}
</style>
