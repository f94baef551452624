import { usePortal } from '@portico/shared'
import { inject } from 'vue'
import { useI18n } from 'vue-i18n'
import { wordsKey } from '../../words/wordsKey.ts'
import en from './locales/en.json'
import zhCN from './locales/zh-CN.json'

export type EditorText = (key: keyof typeof en, values?: Record<string, unknown>) => string

/** The editor brings its own words, so that no list loads them. An added language has them in `kit`. */
export function useEditorText(): EditorText {
  const words = inject(wordsKey, undefined)
  const { locale } = usePortal()
  const { rt } = useI18n({ useScope: 'global' })
  return (key, values = {}) =>
    rt(words?.value?.kit[key] ?? (locale.value === 'zh-CN' ? zhCN : en)[key], values)
}
