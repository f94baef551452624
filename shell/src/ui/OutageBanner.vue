<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import { useSession } from '../state/session/useSession.ts'

const { t } = useI18n()
const session = useSession()
</script>

<template>
  <p v-if="!session.reachable" class="outage" role="alert">{{ t('outage') }}</p>
</template>

<style scoped>
.outage {
  margin: 0;
  padding: 8px 16px;
  background: #fef0c7;
  color: #7a2e0e;
  text-align: center;
}
html.dark .outage {
  background: var(--el-color-warning-light-8);
  color: var(--el-text-color-primary);
}
</style>
