<script setup lang="ts">
import { ApiError } from '@portico/shared/host'
import { onMounted, ref, useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { usePreferences } from '../preferences/usePreferences.ts'
import { LANGUAGE_NAMES } from '../locales/i18n.ts'
import BrandMark from '../ui/BrandMark.vue'
import { useDocumentTitle } from '../ui/useDocumentTitle.ts'
import { useSession } from './useSession.ts'

defineEmits<{ typing: [] }>()

const { t } = useI18n()
const session = useSession()
const preferences = usePreferences()
const username = ref(session.current?.user.username ?? '')
const password = ref('')
const problem = ref('')
const busy = ref(false)
const usernameInput = useTemplateRef('username-input')
const passwordInput = useTemplateRef('password-input')

useDocumentTitle(() => t('signIn.title'))
onMounted(() => (username.value ? passwordInput : usernameInput).value?.focus())

async function submit(): Promise<void> {
  if (busy.value) return
  busy.value = true
  problem.value = ''
  try {
    await session.signIn({ username: username.value.trim(), password: password.value })
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    problem.value = describe(error)
    passwordInput.value?.select()
  } finally {
    busy.value = false
  }
}

function describe({ kind, message }: ApiError): string {
  if (kind === 'unauthorized') return t('signIn.wrong')
  return kind === 'network' || kind === 'timeout' ? t('signIn.unreachable') : message
}
</script>

<!-- Plain controls: this page loads before Element Plus does. -->
<template>
  <main class="sign-in">
    <form @submit.prevent="submit" @input="$emit('typing')">
      <BrandMark class="brand" />
      <h1>{{ t('signIn.title') }}</h1>
      <p v-if="session.expired" class="note" role="status">{{ t('signIn.expired') }}</p>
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
      <p v-if="problem" class="note problem" role="alert">{{ problem }}</p>
      <button type="submit" class="submit" :aria-busy="busy">{{ t('signIn.submit') }}</button>
    </form>
    <div class="languages" role="group" :aria-label="t('preferences.language')">
      <button
        v-for="(name, locale) in LANGUAGE_NAMES"
        :key="locale"
        type="button"
        :lang="locale"
        :aria-pressed="preferences.locale === locale"
        @click="preferences.locale = locale"
      >
        {{ name }}
      </button>
    </div>
  </main>
</template>

<style scoped>
.sign-in {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 380px);
  gap: 16px;
  place-content: safe center;
  padding: 24px 16px 10vh;
  overflow: auto;
  background: radial-gradient(70% 55% at 50% 0, var(--el-color-primary-light-8), transparent);
}
form {
  display: grid;
  gap: 18px;
  padding: 32px;
  border: 1px solid var(--el-border-color-lighter);
  border-radius: 14px;
  background: var(--el-bg-color);
  box-shadow: 0 12px 32px rgb(16 24 40 / 8%);
}
.brand {
  font-size: 18px;
}
h1 {
  margin: 6px 0 0;
  font-size: 24px;
  font-weight: 600;
}
label {
  display: grid;
  gap: 6px;
  font-weight: 500;
}
input,
.submit {
  box-sizing: border-box;
  width: 100%;
  height: 42px;
  padding: 0 12px;
  border-radius: 8px;
  font: inherit;
}
input {
  border: 1px solid var(--el-border-color);
  background: none;
  color: inherit;
  /* Phones zoom in on anything smaller. */
  font-size: 16px;
  font-weight: 400;
}
input:focus-visible {
  outline: 2px solid var(--el-color-primary);
  outline-offset: -1px;
}
.submit {
  margin-top: 4px;
  border: 0;
  background: var(--el-color-primary);
  color: var(--portico-on-primary);
  font-weight: 600;
  cursor: pointer;
}
.submit:hover,
.submit[aria-busy='true'] {
  background: var(--el-color-primary-dark-2);
}
.note {
  margin: 0;
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--el-color-primary-light-9);
}
.problem {
  background: var(--el-color-danger-light-9);
  color: var(--el-color-danger);
}
.languages {
  text-align: center;
}
.languages button {
  padding: 6px 10px;
  border: 0;
  background: none;
  color: var(--el-text-color-secondary);
  font: inherit;
  cursor: pointer;
}
.languages [aria-pressed='true'] {
  color: var(--el-text-color-primary);
  font-weight: 600;
}
</style>
