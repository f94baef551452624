import { flatten } from '../../../platform/i18n/catalogues.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import en from '../../../platform/i18n/locales/en.json' with { type: 'json' }
import { message, type Key } from '../../../platform/i18n/message.ts'

const KEYS = new Set(flatten(en).keys())

export const ACTIONS = [...flatten(en.audit.events).keys()]

/** The words for what entries hold. Whatever has none shows as it is stored. */
export function vocabularyOf({ word }: Language) {
  const wordOf = (key: string, stored: string): string =>
    KEYS.has(key) ? word(message(key as Key)) : stored

  return {
    event: (action: string) => wordOf(`audit.events.${action}`, action),
    field: (name: string) => wordOf(`audit.fields.${name}`, name),
    /** One of the fixed values of a field. */
    choice(field: string, value: string): string {
      if (field === 'scope') return wordOf(`scopes.${value}`, value)
      return wordOf(`audit.values.${field}.${value}`, value)
    },
  }
}
