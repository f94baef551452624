<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus'
import { reactive, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { users } from '../api/resources.ts'
import type { User } from '../api/types.generated.ts'
import EditorDialog from '../editor/EditorDialog.vue'
import EditorField from '../editor/EditorField.vue'
import SignInDialog from '../sessions/SignInDialog.vue'

defineProps<{ user: User }>()

const { t } = useI18n()
const values = reactive({ password: '' })
const otherMethods = ref(false)
</script>

<template>
  <SignInDialog v-if="otherMethods" :user />
  <EditorDialog
    v-else
    :title="t('users.resetting', { name: user.name })"
    :values
    :write="() => users.resetPassword(user, values)"
    narrow
  >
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
    <div>
      <ElButton link type="primary" @click="otherMethods = true">{{
        t('users.otherMethods')
      }}</ElButton>
    </div>
  </EditorDialog>
</template>
