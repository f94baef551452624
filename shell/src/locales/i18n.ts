import { loadChineseWords, orNothing } from '@portico/shared/host'
import { titleIn, type Catalogue, type LocalText } from '@portico/shared/i18n'
import { shallowRef } from 'vue'
import { createI18n } from 'vue-i18n'
import type { Translation } from './addedTranslation.ts'
import en from './en.json'

export const i18n = createI18n({
  legacy: false,
  locale: 'en' as string,
  fallbackLocale: 'en',
  fallbackWarn: false,
  messages: { en } as Record<string, Catalogue>,
})

/** That of the language on screen. */
export const translation = shallowRef<Translation>()

/** Resolves to a function that puts the language on screen, with English for whatever it lacks. */
export async function loadLanguage(language: string): Promise<() => void> {
  const loaded = language === 'en' ? undefined : await orNothing(translationOf(language))
  return () => {
    if (loaded) i18n.global.setLocaleMessage(language, loaded.messages)
    translation.value = loaded
    document.documentElement.lang = i18n.global.locale.value = language
  }
}

async function translationOf(language: string): Promise<Translation> {
  if (language !== 'zh-CN') {
    const { addedTranslation } = await import('./addedTranslation.ts')
    return addedTranslation(language, i18n.global.rt)
  }
  const [messages, words] = await Promise.all([import('./zh-CN.json'), loadChineseWords()])
  return { messages: messages.default, words }
}

/** A title from the server, in the current language. */
export function localise(text: LocalText): string {
  return titleIn(text, i18n.global.locale.value, translation.value?.titles)
}

/** Chinese has no space after a full stop. */
export function joinSentences(first: string, second: string): string {
  return first.endsWith('。') ? first + second : `${first} ${second}`.trimEnd()
}
