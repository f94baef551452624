<script setup lang="ts">
import type { BackendCaptcha } from '@portico/shared/contract'
import { ApiError } from '@portico/shared/host'
import { shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import { sessionApi } from '../../state/session/sessionApi.ts'

const { attempt, quiet } = defineProps<{
  /** A picture works once, so each change brings a new one. */
  attempt: number
  /** The form says what is wrong already. */
  quiet: boolean
}>()
const solved = defineModel<{ id: string; answer: string }>()

const { t } = useI18n()
const captcha = shallowRef<BackendCaptcha | null>()
const answer = shallowRef('')
const problem = shallowRef('')
const input = useTemplateRef('input')

async function load(): Promise<void> {
  try {
    captcha.value = await sessionApi.backendCaptcha()
    answer.value = problem.value = ''
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    problem.value = error.status ? error.message : t('signIn.unreachable')
  }
}

function showAnother(): Promise<void> {
  input.value?.focus()
  return load()
}

watch(() => attempt, load, { immediate: true })
watchEffect(
  () => (solved.value = captcha.value ? { id: captcha.value.id, answer: answer.value } : undefined),
)
</script>

<template>
  <div v-if="captcha" class="captcha">
    <label>
      {{ t('signIn.captcha') }}
      <input
        ref="input"
        v-model="answer"
        name="captcha"
        autocomplete="off"
        autocapitalize="none"
        required
      />
    </label>
    <button type="button" :title="t('signIn.newCaptcha')" @click="showAnother">
      <img :src="captcha.image" :alt="t('signIn.newCaptcha')" />
    </button>
  </div>
  <p v-if="problem && !quiet" class="portico-note" role="alert">{{ problem }}</p>
</template>

<style scoped>
.captcha {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 12px;
  align-items: end;
}
button {
  display: flex;
  box-sizing: border-box;
  height: 42px;
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--el-border-color);
  border-radius: 8px;
  /* Many are drawn on nothing, for a white page. */
  background: #fff;
  cursor: pointer;
}
img {
  max-width: 160px;
  height: 100%;
}
</style>
