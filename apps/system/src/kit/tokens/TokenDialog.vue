<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { ElInput, ElOption, ElSelect } from 'element-plus'
import { useI18n } from 'vue-i18n'
import EditorDialog from '../editor/EditorDialog.vue'
import { useAction } from '../editor/useAction.ts'
import type { NewToken, TokenStore } from './TokenStore.ts'
import { useRecentSignIn } from './useRecentSignIn.ts'

const { store } = defineProps<{ store: TokenStore }>()
const emit = defineEmits<{ added: [token: NewToken] }>()

const { t } = useI18n()
const withRecentSignIn = useRecentSignIn()
const editor = useAction({ name: '', days: store.lifetimes.usual }, async (token, _, key) =>
  emit('added', await withRecentSignIn(() => store.add(token, key))),
)
const values = editor.form
</script>

<template>
  <EditorDialog :editor :title="t('tokens.adding')" narrow>
    <EditorField name="name" :label="t('name')" :hint="t('tokens.nameHint')" required>
      <ElInput v-model="values.name" maxlength="100" />
    </EditorField>
    <EditorField name="days" :label="t('tokens.expires')">
      <ElSelect v-model="values.days">
        <ElOption
          v-for="days in store.lifetimes.all"
          :key="days"
          :value="days"
          :label="days ? t('tokens.inDays', { days }) : t('tokens.noExpiry')"
        />
      </ElSelect>
    </EditorField>
  </EditorDialog>
</template>
