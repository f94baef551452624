<script setup lang="ts">
import { Upload } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { defineAsyncComponent, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { messages } from './messages/buttons.ts'

const ImportMenusDialog = defineAsyncComponent(() => import('./ImportMenusDialog.vue'))

const { t } = useI18n({ messages })
const open = ref(false)
</script>

<template>
  <ElButton v-permission="'system:menu:import'" :icon="Upload" @click="open = true">
    {{ t('import') }}
  </ElButton>
  <ImportMenusDialog v-if="open" @closed="open = false" />
</template>
