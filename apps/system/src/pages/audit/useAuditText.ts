import { useI18n } from 'vue-i18n'
import en from '../../locales/en.json?audit'

/** The audit page's own words. Those of its entries come from the server. */
export function useAuditText() {
  const { t, d, te, locale, mergeLocaleMessage } = useI18n()
  // vite.config.ts keeps them out of the console's first file.
  if (!te('audit.heading', 'en')) mergeLocaleMessage('en', en)
  return { t, d, locale }
}
