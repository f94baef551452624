<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { holdWork } from '../../state/session/work.ts'
import CodeField from './CodeField.vue'
import FactorSetup from './FactorSetup.vue'
import NewPasswordFields from './NewPasswordFields.vue'
import { useSignInSteps, type Begun } from './useSignInSteps.ts'

const { begun } = defineProps<{ begun: Begun }>()
const emit = defineEmits<{ ended: [reason: string] }>()

const { t } = useI18n()
const form = useTemplateRef('form')
const { step, answers, setup, problem, busy, submit } = useSignInSteps(begun, t, (reason) =>
  emit('ended', reason),
)

// The next attempt would make another key than the one that the user has scanned.
holdWork(() => (setup.value && !busy.value ? [{ title: t('profile.factor.title') }] : []))

watch([step, problem], focus, { flush: 'post' })

function focus(): void {
  const input = form.value?.querySelector<HTMLInputElement>('input:not([hidden])')
  input?.focus({ preventScroll: !problem.value })
  if (problem.value) input?.select()
}
</script>

<template>
  <form ref="form" class="portico-form" @submit.prevent="submit">
    <h1>{{ t(`account.steps.${step}.title`) }}</h1>
    <p class="portico-hint" role="status">{{ t(`account.steps.${step}.help`) }}</p>
    <template v-if="step !== 'waiting' && step !== 'captcha'">
      <NewPasswordFields
        v-if="step === 'new-password' && 'credentials' in begun"
        v-model="answers.newPassword"
        :username="begun.credentials.username"
      />
      <template v-else>
        <FactorSetup v-if="setup" :setup />
        <CodeField v-model="answers.code" :digits-only="!!setup" />
      </template>
      <p v-if="problem" class="portico-note" role="alert">{{ problem }}</p>
      <button class="portico-button primary" :aria-busy="busy">{{ t('account.continue') }}</button>
      <button type="button" class="portico-button" @click="emit('ended', '')">
        {{ t('account.cancel') }}
      </button>
    </template>
  </form>
</template>
