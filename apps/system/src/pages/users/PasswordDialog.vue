<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { ElInput } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { users } from '../../api/resources.ts'
import type { User } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { useAction } from '../../kit/editor/useAction.ts'
import { useLatest } from '../../kit/records/useLatest.ts'

const { user } = defineProps<{ user: User }>()

const { t } = useI18n()
const latest = useLatest(users, user)
const editor = useAction({ password: '' }, (reset) => users.resetPassword(user, reset))
const values = editor.form
</script>

<template>
  <EditorDialog :title="t('users.resetting', { name: latest.name })" :editor narrow>
    <EditorField
      name="password"
      :label="t('users.newPassword')"
      :hint="t('users.resetHint')"
      required
    >
      <ElInput
        v-model="values.password"
        type="password"
        autocomplete="new-password"
        show-password
      />
    </EditorField>
  </EditorDialog>
</template>
