<script setup lang="ts">
import { ElInput, ElOption, ElSelect } from 'element-plus'
import { reactive } from 'vue'
import { useI18n } from 'vue-i18n'
import type { NewApiToken } from '../api/types.generated.ts'
import EditorDialog from '../editor/EditorDialog.vue'
import EditorField from '../editor/EditorField.vue'
import { addToken } from './api.ts'
import { messages } from './messages.ts'

const LIFETIMES = [7, 30, 90, 365]

const emit = defineEmits<{ added: [token: NewApiToken] }>()

const { t } = useI18n({ messages })
const values = reactive({ name: '', days: 30 })
const write = async () => emit('added', await addToken(values))
</script>

<template>
  <EditorDialog :title="t('adding')" :values :write narrow>
    <EditorField name="name" :label="$t('name')" :hint="t('nameHint')" required>
      <ElInput v-model="values.name" maxlength="100" />
    </EditorField>
    <EditorField name="days" :label="t('lifetime')">
      <ElSelect v-model="values.days">
        <ElOption
          v-for="count in LIFETIMES"
          :key="count"
          :value="count"
          :label="t('days', { count })"
        />
      </ElSelect>
    </EditorField>
  </EditorDialog>
</template>
