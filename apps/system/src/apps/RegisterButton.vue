<script setup lang="ts">
import { Link } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import NewAppDialog from './NewAppDialog.vue'
import { useMessages } from './useMessages.ts'

const { t } = useMessages()
const open = ref(false)
</script>

<template>
  <ElButton v-permission="'system:app:add'" :icon="Link" @click="open = true">
    {{ t('register') }}
  </ElButton>
  <NewAppDialog v-if="open" hosting="module" @closed="open = false" />
</template>
