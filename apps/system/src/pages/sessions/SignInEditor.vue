<script setup lang="ts">
import { ElCheckbox, ElInput } from 'element-plus'
import { reactive } from 'vue'
import { useI18n } from 'vue-i18n'
import type { SignInStatus, User } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import EditorField from '../../kit/editor/EditorField.vue'
import sessionsText from '../../locales/en.json?sessions&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { linkSubject, removeSecondFactor } from './api.ts'

const { user, status } = defineProps<{ user: User; status: SignInStatus }>()

useEnglish(sessionsText)
const { t } = useI18n()
const values = reactive({ removeFactor: false, subject: status.sso?.subject ?? '' })

async function write({ removeFactor, subject }: Partial<typeof values>): Promise<void> {
  if (subject !== undefined) await linkSubject(user, subject.trim() || null)
  if (removeFactor) await removeSecondFactor(user)
}
</script>

<template>
  <EditorDialog :title="t('sessions.signInOf', { name: user.name })" :values :write narrow>
    <EditorField
      v-if="user.backend"
      name="password"
      :label="t('users.password')"
      :hint="t('sessions.backendPassword')"
    />
    <EditorField
      name="removeFactor"
      :label="t('sessions.secondFactor')"
      :hint="t(status.secondFactor.enabled ? 'sessions.removeHint' : 'sessions.noFactor')"
    >
      <ElCheckbox v-if="status.secondFactor.enabled" v-model="values.removeFactor">
        {{ t('sessions.removeFactor') }}
      </ElCheckbox>
    </EditorField>
    <EditorField
      v-if="status.sso"
      name="subject"
      :label="t('sessions.subject', { provider: status.sso.provider })"
      :hint="t('sessions.subjectHint')"
    >
      <ElInput v-model="values.subject" />
    </EditorField>
  </EditorDialog>
</template>
