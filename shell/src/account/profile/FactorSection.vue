<script setup lang="ts">
import type { SecondFactorSetup, SignInStatus } from '@portico/shared/contract'
import { storeToRefs } from 'pinia'
import { nextTick, ref, useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import CodeField from '../signIn/CodeField.vue'
import FactorSetup from '../signIn/FactorSetup.vue'
import RecoveryCodes from '../signIn/RecoveryCodes.vue'
import { useAction } from '../signIn/useAction.ts'
import { profileApi } from './profileApi.ts'
import ProfileSection from './ProfileSection.vue'
import RefusalNote from './RefusalNote.vue'
import { useAskFirst } from './useAskFirst.ts'
import { useFactorSecrets } from './useFactorSecrets.ts'

const { factor } = defineProps<{ factor: SignInStatus['secondFactor'] }>()
const emit = defineEmits<{ changed: [] }>()

const { t } = useI18n()
const action = useAction()
const { askFirst, otherSessions } = useAskFirst()
const { setup, newCodes } = storeToRefs(useFactorSecrets())
const code = ref('')
const form = useTemplateRef('form')

/** Never on a button, where the Enter that ended one step would begin the next. */
async function focusStep(): Promise<void> {
  await nextTick()
  const step = form.value?.querySelector('input') ?? form.value
  step?.focus()
}

/** A call whose reply is lost may still have been carried out, so the page reads again either way. */
function change<Reply>(call: Promise<Reply>): Promise<Reply> {
  return call.finally(() => emit('changed'))
}

async function begin(): Promise<void> {
  code.value = ''
  setup.value = (await change(profileApi.post<SecondFactorSetup>('/second-factor'))).data
  await focusStep()
}

async function turnOn(): Promise<void> {
  if (!(await askFirst(t('profile.factor.confirm'), await otherSessions()))) return
  await change(profileApi.put('/second-factor', { code: code.value }))
  await putAway()
}

async function turnOff(): Promise<void> {
  const name = t(factor.required ? 'profile.factor.replace' : 'profile.factor.remove')
  const after = t(factor.required ? 'profile.factor.replacing' : 'profile.factor.passwordAlone')
  if (!(await askFirst(name, t('profile.factor.removing'), after, await otherSessions()))) return
  await change(profileApi.delete('/second-factor'))
  await focusStep()
}

async function renewCodes(): Promise<void> {
  const count = factor.recoveryCodesLeft
  const loss = count > 0 && t('profile.factor.renewing', count)
  if (!(await askFirst(t('profile.factor.renew'), loss))) return
  const { data } = await change(profileApi.post<{ recoveryCodes: string[] }>('/recovery-codes'))
  newCodes.value = data.recoveryCodes
  await focusStep()
}

function putAway(): Promise<void> {
  setup.value = newCodes.value = undefined
  return focusStep()
}
</script>

<template>
  <ProfileSection
    :title="t('profile.factor.title')"
    :help="
      factor.enabled
        ? t('profile.factor.on', { count: factor.recoveryCodesLeft })
        : t('profile.factor.off')
    "
  >
    <form ref="form" class="portico-form" tabindex="-1" @submit.prevent="action.run(turnOn)">
      <template v-if="setup">
        <FactorSetup :setup />
        <CodeField v-model="code" digits-only />
        <p class="portico-hint">{{ t('profile.factor.signsOut') }}</p>
      </template>
      <RecoveryCodes v-else-if="newCodes" :codes="newCodes" />
      <RefusalNote :action />

      <div v-if="setup" class="buttons">
        <button class="portico-button primary" :aria-busy="action.busy">
          {{ t('profile.factor.confirm') }}
        </button>
        <button type="button" class="portico-button" @click="putAway">
          {{ t('account.cancel') }}
        </button>
      </div>
      <div v-else-if="newCodes" class="buttons">
        <button type="button" class="portico-button primary" @click="putAway">
          {{ t('profile.factor.saved') }}
        </button>
      </div>
      <div v-else-if="factor.enabled" class="buttons">
        <button type="button" class="portico-button" @click="action.run(renewCodes)">
          {{ t('profile.factor.renew') }}
        </button>
        <button type="button" class="portico-button" @click="action.run(turnOff)">
          {{ t(factor.required ? 'profile.factor.replace' : 'profile.factor.remove') }}
        </button>
      </div>
      <div v-else class="buttons">
        <button type="button" class="portico-button" @click="action.run(begin)">
          {{ t('profile.factor.add') }}
        </button>
      </div>
    </form>
  </ProfileSection>
</template>

<style scoped>
form {
  outline: none;
}
</style>
