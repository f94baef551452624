<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { ElCheckbox, ElInput } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { SignInStatus, User } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { useAction } from '../../kit/editor/useAction.ts'
import sessionsText from '../../locales/en.json?sessions&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { linkSubject, removeSecondFactor } from './api.ts'

const { user, status } = defineProps<{ user: User; status: SignInStatus }>()

useEnglish(sessionsText)
const { t } = useI18n()
const blank = { removeFactor: false, subject: status.sso?.subject ?? '' }
const editor = useAction(blank, (_form, changes) => write(changes))
const values = editor.form

async function write({ removeFactor, subject }: Partial<typeof blank>): Promise<void> {
  if (subject !== undefined) await linkSubject(user, subject.trim() || null)
  if (removeFactor) await removeSecondFactor(user)
}
</script>

<template>
  <EditorDialog :editor :title="t('sessions.signInOf', { name: user.name })" narrow>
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
