<script setup lang="ts">
import { plainPathOf } from '@portico/shared/contract'
import { ApiError } from '@portico/shared/host'
import {
  computed,
  defineAsyncComponent,
  nextTick,
  onMounted,
  ref,
  shallowRef,
  useTemplateRef,
} from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import { joinSentences, localise } from '../../locales/i18n.ts'
import { useSession } from '../../state/session/useSession.ts'
import { work } from '../../state/session/work.ts'
import { untilLoaded } from '../../ui/untilLoaded.ts'
import { useDocumentTitle } from '../../ui/useDocumentTitle.ts'
import SignInCard from './SignInCard.vue'
import type { Begun } from './useSignInSteps.ts'

// Most sign-ins have no further step, so they do not pay for one.
const SignInSteps = defineAsyncComponent(() => untilLoaded(() => import('./SignInSteps.vue')))
const BackendCaptcha = defineAsyncComponent(() => untilLoaded(() => import('./BackendCaptcha.vue')))

defineEmits<{ typing: [] }>()

const { t } = useI18n()
const { sso } = useRoute().query
// The activation page leaves the username here, which keeps it out of the URL.
const { state } = useRouter().options.history
const session = useSession()
const known = session.current?.backend ?? session.current?.user
const username = ref(known?.username ?? String(state['username'] ?? ''))
const wantsOwn = ref(username.value !== '' && !session.current?.backend)
const viaBackend = computed(
  () => session.methods?.backend && !(wantsOwn.value && session.methods.password),
)
const hasFields = computed(() => viaBackend.value || session.methods?.password)
const whyAgain = computed(() => {
  if (session.taken) return t('signIn.taken', { name: known?.username })
  return joinSentences(t('signIn.expired'), work.value.length > 0 ? t('signIn.holdsWork') : '')
})
const backendCaptcha = shallowRef<{ id: string; answer: string }>()
const attempts = ref(0)
const password = ref('')
const problem = ref('')
const busy = ref(false)
const begun = shallowRef<Begun | undefined>(sso ? { outcome: String(sso) } : undefined)
const usernameInput = useTemplateRef('username-input')
const passwordInput = useTemplateRef('password-input')

useDocumentTitle(() => t('signIn.title'))
onMounted(focus)

function focus(): void {
  const field = (username.value ? passwordInput : usernameInput).value
  // A back end's refusal does not tell which field was wrong, but always uses up the captcha.
  const captcha = problem.value && field?.form?.querySelector<HTMLInputElement>('[name=captcha]')
  const input = captcha || field
  input?.focus()
  input?.select()
}

async function submit(): Promise<void> {
  if (busy.value) return
  busy.value = true
  problem.value = ''
  const path = viaBackend.value ? '/backend/session' : '/session'
  const credentials = {
    username: username.value.trim(),
    password: password.value,
    backendCaptcha: viaBackend.value ? backendCaptcha.value : undefined,
  }
  try {
    await session.signIn(path, credentials)
  } catch (refusal) {
    if (!(refusal instanceof ApiError)) throw refusal
    if (Object(refusal.body).type) begun.value = { path, credentials, refusal }
    else await startOver(describe(refusal))
  } finally {
    busy.value = false
  }
}

function goToProvider(): void {
  // Leaving this page would lose the work behind it. Only the click itself may open a window.
  begun.value = { window: (session.expired && open()) || window }
}

function switchAccounts(): Promise<void> {
  wantsOwn.value = !wantsOwn.value
  return startOver('')
}

async function startOver(reason: string): Promise<void> {
  begun.value = undefined
  problem.value = reason
  attempts.value++
  await nextTick(focus)
}

function describe({ kind, message }: ApiError): string {
  if (kind === 'unauthorized' && !viaBackend.value) return t('signIn.wrong')
  return kind === 'network' || kind === 'timeout' ? t('signIn.unreachable') : message
}
</script>

<template>
  <SignInCard>
    <SignInSteps v-if="begun" :begun @ended="startOver" />
    <form v-else class="portico-form" @submit.prevent="submit" @input="$emit('typing')">
      <h1>{{ t(session.methods?.backend && !viaBackend ? 'signIn.ownTitle' : 'signIn.title') }}</h1>
      <p v-if="session.expired" class="portico-note" role="status">
        {{ whyAgain }}
      </p>
      <template v-if="hasFields">
        <label>
          {{ t('signIn.username') }}
          <input
            ref="username-input"
            v-model="username"
            name="username"
            autocomplete="username"
            autocapitalize="none"
            spellcheck="false"
            required
          />
        </label>
        <label>
          {{ t('signIn.password') }}
          <input
            ref="password-input"
            v-model="password"
            name="password"
            type="password"
            autocomplete="current-password"
            required
          />
        </label>
        <BackendCaptcha
          v-if="viaBackend"
          v-model="backendCaptcha"
          :attempt="attempts"
          :quiet="!!problem"
        />
      </template>
      <p v-if="problem" class="portico-note" role="alert">{{ problem }}</p>
      <button v-if="hasFields" class="portico-button primary" :aria-busy="busy">
        {{ t('signIn.submit') }}
      </button>
      <button
        v-if="session.methods?.sso"
        type="button"
        class="portico-button"
        :class="{ primary: !hasFields }"
        @click="goToProvider"
      >
        {{ t('signIn.sso', { name: session.methods.sso }) }}
      </button>
      <button
        v-if="session.taken"
        type="button"
        class="portico-button"
        @click="session.forget('/')"
      >
        {{ t('signIn.giveUp') }}
      </button>
      <p class="links">
        <button
          v-if="session.methods?.backend && session.methods.password"
          type="button"
          @click="switchAccounts"
        >
          {{ t(viaBackend ? 'signIn.useOwn' : 'signIn.useBackend') }}
        </button>
        <template v-for="{ path, link } in session.openPages" :key="path">
          <RouterLink v-if="link" :to="plainPathOf(path) ?? ''">{{ localise(link) }}</RouterLink>
        </template>
      </p>
    </form>
  </SignInCard>
</template>

<style scoped>
.links {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 16px;
  justify-content: space-around;
}
.links:empty {
  display: none;
}
a,
.links button {
  padding: 0;
  border: 0;
  background: none;
  color: var(--el-color-primary);
  font: inherit;
  text-decoration: underline;
  cursor: pointer;
}
</style>
