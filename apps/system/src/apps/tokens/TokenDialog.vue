<script setup lang="ts">
import { ElInput, ElOption, ElSelect } from 'element-plus'
import { reactive } from 'vue'
import type { NewDeployToken } from '../../api/types.generated.ts'
import EditorDialog from '../../editor/EditorDialog.vue'
import EditorField from '../../editor/EditorField.vue'
import type { AppApi } from '../api.ts'
import { useMessages } from '../useMessages.ts'

const DAY_MS = 24 * 60 * 60 * 1000

const { api } = defineProps<{ api: AppApi }>()
const emit = defineEmits<{ added: [token: NewDeployToken] }>()

const { t } = useMessages()
const values = reactive({ name: '', days: 90 })

async function write(): Promise<void> {
  const expiresAt = values.days ? new Date(Date.now() + values.days * DAY_MS).toISOString() : null
  emit('added', await api.addToken({ name: values.name, expiresAt }))
}
</script>

<template>
  <EditorDialog :title="t('addToken')" :values :write narrow>
    <EditorField name="name" :label="t('name')" :hint="t('tokenNameHint')" required>
      <ElInput v-model="values.name" maxlength="100" />
    </EditorField>
    <EditorField name="expiresAt" :label="t('expires')">
      <ElSelect v-model="values.days">
        <ElOption
          v-for="days in [7, 30, 90, 365]"
          :key="days"
          :value="days"
          :label="t('inDays', { days })"
        />
        <ElOption :value="0" :label="t('noExpiry')" />
      </ElSelect>
    </EditorField>
  </EditorDialog>
</template>
