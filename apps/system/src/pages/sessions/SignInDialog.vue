<script setup lang="ts">
import { useLoad } from '@portico/shared'
import { ElMessage } from 'element-plus'
import { watch } from 'vue'
import { users } from '../../api/resources.ts'
import type { User } from '../../api/types.generated.ts'
import { useLatest } from '../../kit/records/useLatest.ts'
import { readSignIn } from './api.ts'
import SignInEditor from './SignInEditor.vue'
import SignInFacts from './SignInFacts.vue'

const { user } = defineProps<{ user: User }>()
const emit = defineEmits<{ closed: [] }>()

const latest = useLatest(users, user)
const { data: status, error } = useLoad((signal) => readSignIn(user, signal))

watch(error, (failure) => {
  if (!failure) return
  ElMessage.error(failure.message)
  emit('closed')
})
</script>

<template>
  <SignInEditor
    v-if="status && (status.secondFactor.enabled || status.sso)"
    :user="latest"
    :status
    @closed="emit('closed')"
  />
  <SignInFacts v-else-if="status" :user="latest" @closed="emit('closed')" />
</template>
