<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import { SIGN_IN } from '../../state/paths.ts'
import { useDocumentTitle } from '../../ui/useDocumentTitle.ts'
import NewPasswordFields from '../signIn/NewPasswordFields.vue'
import { describeRefusal } from '../signIn/problems.ts'
import SignInCard from '../signIn/SignInCard.vue'
import { useActivation } from './useActivation.ts'

/** A longer one would be refused as bad input, and not as an unknown link. */
const MAX_TOKEN = 200

const { t } = useI18n()
const router = useRouter()
const { step, owner, action, activate } = useActivation(useRoute().hash.slice(1, MAX_TOKEN))
const form = useTemplateRef('form')
const password = ref('')
const title = computed(() => t(`activation.${step.value}`))

useDocumentTitle(() => title.value)
watch(form, (shown) => shown?.querySelector<HTMLElement>('input:not([hidden]), button')?.focus())

function goToSignIn(): void {
  void router.replace({ path: SIGN_IN, state: { username: owner.value?.username } })
}
</script>

<template>
  <SignInCard>
    <form
      v-if="step === 'choose'"
      ref="form"
      class="portico-form"
      @submit.prevent="activate(password)"
    >
      <h1>{{ title }}</h1>
      <p v-if="owner" class="portico-note">{{ t('activation.welcome', { ...owner }) }}</p>
      <NewPasswordFields v-model="password" :username="owner?.username ?? ''" />
      <p v-if="action.refusal" class="portico-note" role="alert">
        {{ describeRefusal(action.refusal, t) }}
      </p>
      <button class="portico-button primary" :aria-busy="action.busy">
        {{ t('activation.submit') }}
      </button>
    </form>
    <form v-else ref="form" class="portico-form" @submit.prevent="goToSignIn">
      <h1>{{ title }}</h1>
      <p class="portico-note" role="status">
        {{ step === 'done' ? t('activation.next', { ...owner }) : action.refusal?.message }}
      </p>
      <button class="portico-button primary">{{ t('signIn.submit') }}</button>
    </form>
  </SignInCard>
</template>
