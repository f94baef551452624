import { useI18n } from 'vue-i18n'
import english from '../../locales/en.json?apps'

/** Adds the English under `apps`, which vite.config.ts keeps out of the console's first file. */
export function useAppsText(): void {
  useI18n().mergeLocaleMessage('en', english)
}
