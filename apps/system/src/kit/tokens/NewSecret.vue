<script setup lang="ts">
import { ElButton, ElInput, ElMessage, type InputInstance } from 'element-plus'
import { ref, useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { useShownOnce } from './useShownOnce.ts'

const { secret } = defineProps<{ notice: string; secret: string; label?: string }>()
const emit = defineEmits<{ saved: [] }>()

const { t } = useI18n()
const input = useTemplateRef<InputInstance>('input')
const saved = ref<string>()

// Copying is not yet saving: the user may come back for it from another tab.
useShownOnce(() => saved.value !== secret)

function putAway(): void {
  saved.value = secret
  emit('saved')
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(secret)
    ElMessage.success(t('tokens.copied'))
  } catch {
    // A page on plain http has no clipboard, so the user copies by hand.
    input.value?.select()
  }
}
</script>

<template>
  <div v-if="saved !== secret" class="new-secret">
    <p role="alert">{{ notice }}</p>
    <ElInput ref="input" :model-value="secret" :aria-label="label ?? t('tokens.token')" readonly />
    <div>
      <ElButton type="primary" @click="copy">{{ t('tokens.copy') }}</ElButton>
      <ElButton @click="putAway">{{ t('tokens.saved') }}</ElButton>
    </div>
  </div>
</template>

<style scoped>
.new-secret {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 12px;
  padding: 12px;
  border-radius: 6px;
  background: var(--el-color-success-light-9);
}

p {
  width: 100%;
  margin: 0;
  overflow-wrap: anywhere;
}

.el-input {
  flex: 1 1 280px;
  max-width: 560px;
}

:deep(input) {
  font-family: ui-monospace, monospace;
}
</style>
