<script setup lang="ts">
import { ElAlert, ElButton } from 'element-plus'
import { useKitText } from '../words/useKitText.ts'

defineProps<{ error: Error }>()
defineEmits<{ retry: [] }>()

const { t } = useKitText()
</script>

<template>
  <ElAlert type="error" :title="t('failed')" :closable="false" show-icon>
    <!-- A sheet for this one rule would be a round trip before most apps could start. -->
    <p style="margin: 0 0 8px">{{ error.message }}</p>
    <ElButton size="small" @click="$emit('retry')">{{ t('retry') }}</ElButton>
  </ElAlert>
</template>
