<script setup lang="ts">
import { ElButton, ElMessageBox } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { messages } from './messages.ts'

const { name } = defineProps<{
  /** What the question calls the record. */
  name: string
}>()
const emit = defineEmits<{ confirm: [] }>()

const { t } = useI18n({ messages })

async function ask(): Promise<void> {
  const answer = await ElMessageBox.confirm(t('confirmDelete', { name }), {
    title: t('delete'),
    confirmButtonText: t('delete'),
    confirmButtonType: 'danger',
    cancelButtonText: t('cancel'),
  }).catch(() => 'cancel')
  if (answer === 'confirm') emit('confirm')
}
</script>

<template>
  <ElButton link type="danger" @click="ask">{{ t('delete') }}</ElButton>
</template>
