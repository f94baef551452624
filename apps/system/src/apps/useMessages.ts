import { useI18n } from 'vue-i18n'
import { en } from './messages/en.ts'
import { zhCN } from './messages/zh-CN.ts'

/** The texts and formats of this folder, which load with its page. */
export function useMessages() {
  const { t, n, d } = useI18n({ messages: { en, 'zh-CN': zhCN } })
  return {
    t,
    n,
    time: (iso: string): string => d(iso, { dateStyle: 'medium', timeStyle: 'short' }),
    size: (bytes: number): string => `${n(Math.ceil(bytes / 1024))} kB`,
  }
}
