import type { SecondFactorSetup } from '@portico/shared/contract'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { i18n } from '../../locales/i18n.ts'
import { holdWork } from '../../state/session/work.ts'

/** What the server shows only once. It waits here while the user is on another page. */
export const useFactorSecrets = defineStore('portico:factor', () => {
  const setup = shallowRef<SecondFactorSetup>()
  const newCodes = shallowRef<string[]>()
  holdWork(() =>
    setup.value || newCodes.value ? [{ title: i18n.global.t('profile.factor.title') }] : [],
  )
  return { setup, newCodes }
})
