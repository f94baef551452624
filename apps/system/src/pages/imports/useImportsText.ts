import { useI18n } from 'vue-i18n'
import english from '../../locales/en.json?imports'

/** Adds the English under `imports`, which vite.config.ts keeps out of the console's first file. */
export function useImportsText(): void {
  useI18n().mergeLocaleMessage('en', english)
}
