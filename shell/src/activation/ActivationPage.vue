<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import { SIGN_IN } from '../router.ts'
import SignInCard from '../session/SignInCard.vue'
import { describeRefusal } from '../signIn/problems.ts'
import { useDocumentTitle } from '../ui/useDocumentTitle.ts'
import { messages } from './messages.ts'
import { useActivation } from './useActivation.ts'

const { t } = useI18n({ messages })
const { t: shellText } = useI18n({ useScope: 'global' })
const router = useRouter()
const { step, owner, busy, failure, activate } = useActivation(useRoute().hash.slice(1))
const password = ref('')
const again = ref('')
const differ = ref(false)

const title = computed(() => t(step.value === 'choose' ? 'title' : step.value))
const problem = computed(() => {
  if (differ.value) return t('mismatch')
  return failure.value && describeRefusal(failure.value, t)
})

useDocumentTitle(() => title.value)
watch(useTemplateRef<HTMLElement>('first'), (control) => control?.focus())

async function submit(): Promise<void> {
  if (step.value !== 'choose') return void (await router.replace(SIGN_IN))
  differ.value = password.value !== again.value
  if (!differ.value) await activate(password.value)
}
</script>

<template>
  <SignInCard
    ><form class="portico-form" @submit.prevent="submit">
      <h1>{{ title }}</h1>
      <template v-if="step === 'choose'">
        <p v-if="owner" class="portico-note">{{ t('welcome', { name: owner.name }) }}</p>
        <label>
          {{ t('username') }}
          <input :value="owner?.username" name="username" autocomplete="username" readonly />
        </label>
        <label>
          {{ t('password') }}
          <input
            ref="first"
            v-model="password"
            type="password"
            autocomplete="new-password"
            :placeholder="t('rule')"
            minlength="8"
            required
          />
        </label>
        <label>
          {{ t('again') }}
          <input v-model="again" type="password" autocomplete="new-password" required />
        </label>
        <p v-if="problem" class="portico-note" role="alert">{{ problem }}</p>
        <button type="submit" class="portico-button primary" :aria-busy="busy">
          {{ t('submit') }}
        </button>
      </template>
      <template v-else>
        <p class="portico-note" role="status">
          {{ step === 'done' ? t('next', { ...owner }) : t('why') }}
        </p>
        <button ref="first" type="submit" class="portico-button primary">
          {{ shellText('signIn.submit') }}
        </button>
      </template>
    </form></SignInCard
  >
</template>
