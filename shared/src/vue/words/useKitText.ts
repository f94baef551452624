import { inject } from 'vue'
import { useI18n } from 'vue-i18n'
import { ENGLISH_KIT } from '../../core/words/english.ts'
import { wordsKey } from './wordsKey.ts'

interface KitText {
  t(key: string, values?: Record<string, unknown>, plural?: number): string
  n(value: number): string
}

/** The kit's words are the portal's, whatever messages or vue-i18n the app has of its own. */
export function useKitText(): KitText {
  const words = inject(wordsKey, undefined)
  const { rt, n } = useI18n({ useScope: 'global' })
  return {
    t: (key, values = {}, plural) =>
      rt(words?.value?.kit[key] ?? ENGLISH_KIT[key] ?? key, values, { plural }),
    n,
  }
}
