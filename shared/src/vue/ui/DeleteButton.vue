<script setup lang="ts">
import { ElButton } from 'element-plus'
import { getCurrentInstance } from 'vue'
import { useKitText } from '../words/useKitText.ts'
import { confirmDanger } from './confirmDanger.ts'

const { name } = defineProps<{
  /** What the question calls the record. */
  name: string
}>()
const emit = defineEmits<{ confirm: [] }>()

const { t } = useKitText()
const instance = getCurrentInstance()

async function ask(): Promise<void> {
  const question = { text: t('confirmDelete', { name }), action: t('delete'), cancel: t('cancel') }
  // The list may load again behind the question, which is about the row as it was.
  const listener: unknown = instance?.vnode.props?.['onConfirm']
  if (!(await confirmDanger(question))) return
  if (typeof listener === 'function') await listener()
  else emit('confirm')
}
</script>

<template>
  <ElButton link type="danger" @click="ask">{{ t('delete') }}</ElButton>
</template>
