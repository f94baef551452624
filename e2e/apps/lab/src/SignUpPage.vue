<script setup lang="ts">
import { PageCard } from '@portico/shared/ui'
import { ElButton, ElInput } from 'element-plus'
import { ref } from 'vue'
import app from './app.ts'

const email = ref('')
const answer = ref('')

async function send(path: string): Promise<void> {
  answer.value = await app.api.post(path, { email: email.value }).then(
    ({ data }) => data,
    (error: Error) => error.message,
  )
}
</script>

<template>
  <PageCard heading="Sign up">
    <ElInput v-model="email" aria-label="Email" />
    <div>
      <ElButton type="primary" @click="send('/sign-ups')">Send</ElButton>
      <ElButton @click="send('/secrets')">Make an unlisted call</ElButton>
    </div>
    <p role="status">{{ answer }}</p>
    <RouterLink to="/records/7?from=sign-up">Open record</RouterLink>
    <RouterLink to="/plain">Closed page</RouterLink>
  </PageCard>
</template>
