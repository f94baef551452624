<script setup lang="ts">
import { ElAlert } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { Backend } from './useBackend.ts'

defineProps<{ backend: Backend }>()

const { t } = useI18n()
</script>

<template>
  <ElAlert
    v-if="backend.marked.length > 0"
    :title="t('menus.backendDecides', { apps: backend.marked.join(t('comma')) })"
    :closable="false"
    role="note"
    show-icon
  />
</template>
