<script setup lang="ts">
import { Download } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { defineAsyncComponent, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { messages } from './messages/buttons.ts'

const ExportUsersDialog = defineAsyncComponent(() => import('./ExportUsersDialog.vue'))

defineProps<{ query: object }>()

const { t } = useI18n({ messages })
const open = ref(false)
</script>

<template>
  <ElButton
    v-permission.any="['system:user:export', 'system:user:resetPassword']"
    :icon="Download"
    @click="open = true"
  >
    {{ t('export') }}
  </ElButton>
  <ExportUsersDialog v-if="open" :query @closed="open = false" />
</template>
