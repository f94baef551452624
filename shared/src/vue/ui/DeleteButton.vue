<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useKitText } from '../words/useKitText.ts'
import { confirmDanger } from './confirmDanger.ts'

const { name } = defineProps<{
  /** What the question calls the record. */
  name: string
}>()
const emit = defineEmits<{ confirm: [] }>()

const { t } = useKitText()

async function ask(): Promise<void> {
  const question = { text: t('confirmDelete', { name }), action: t('delete'), cancel: t('cancel') }
  if (await confirmDanger(question)) emit('confirm')
}
</script>

<template>
  <ElButton link type="danger" @click="ask">{{ t('delete') }}</ElButton>
</template>
