import { useI18n } from 'vue-i18n'
import { en } from './messages/en.ts'
import { zhCN } from './messages/zh-CN.ts'

/** The texts of this folder, which load with its dialogs. */
export function useMessages() {
  const { t, n, locale } = useI18n({ messages: { en, 'zh-CN': zhCN } })
  return {
    t,
    n,
    locale,
    counted: (key: string, count: number) => t(key, { count: n(count) }, count),
  }
}
