import { useI18n } from 'vue-i18n'
import type { AuditEntry } from '../../api/types.generated.ts'
import en from '../../locales/en.json?audit'

export const ACTIONS = Object.entries(en.audit.events).flatMap(([thing, verbs]) =>
  Object.keys(verbs).map((verb) => `${thing}.${verb}`),
)

/** The audit page's words. An action or field that it does not know shows as the server names it. */
export function useAuditText() {
  const { t, d, te, mergeLocaleMessage } = useI18n()
  // vite.config.ts keeps them out of the console's first file.
  if (!te('audit.yes', 'en')) mergeLocaleMessage('en', en)
  return {
    t,
    te,
    d,
    eventOf: (action: string) => (ACTIONS.includes(action) ? t(`audit.events.${action}`) : action),
    fieldOf: (name: string) =>
      Object.hasOwn(en.audit.fields, name) ? t(`audit.fields.${name}`) : name,
    textOf: (value: unknown) =>
      typeof value === 'boolean' ? t(value ? 'audit.yes' : 'audit.no') : value,
    whoOf: ({ username, viaText, address }: AuditEntry) =>
      username ?? viaText ?? t(address ? 'audit.visitor' : 'audit.operator'),
  }
}
