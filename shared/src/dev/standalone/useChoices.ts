import { reactive, watchEffect } from 'vue'
import type { Locale } from '../../i18n/index.ts'

export interface Choices {
  /** The codes that are turned off, so that a new one starts on. */
  off: string[]
  roles: string
  locale: Locale
  dark: boolean
}

const YEAR_S = 365 * 24 * 60 * 60

/** The panel's state. It is a cookie, as the development server puts it in identity tokens. */
export function useChoices(cookie: string): Choices {
  const prefix = `${cookie}=`
  const stored = document.cookie.split('; ').find((pair) => pair.startsWith(prefix))
  const saved = new URLSearchParams(stored?.slice(prefix.length))
  const choices = reactive<Choices>({
    off: saved.getAll('off'),
    roles: saved.getAll('role').join(', '),
    locale: saved.get('locale') === 'zh-CN' ? 'zh-CN' : 'en',
    dark: saved.get('dark') === 'true',
  })

  watchEffect(
    () => {
      const value = new URLSearchParams({ locale: choices.locale, dark: String(choices.dark) })
      for (const code of choices.off) value.append('off', code)
      for (const role of rolesIn(choices)) value.append('role', role)
      document.cookie = `${prefix}${value}; path=/; max-age=${YEAR_S}; samesite=strict`
    },
    { flush: 'sync' },
  )
  return choices
}

export function rolesIn({ roles }: Choices): string[] {
  return roles.match(/[^\s,，]+/g) ?? []
}
