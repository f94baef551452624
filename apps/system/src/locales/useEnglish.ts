import { useI18n } from 'vue-i18n'

/** Adds parts of en.json that vite.config.ts keeps out of the console's first file. */
export function useEnglish(...parts: object[]): void {
  const { mergeLocaleMessage } = useI18n()
  for (const part of parts) mergeLocaleMessage('en', part)
}
