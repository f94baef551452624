import { i18n } from '../locales/i18n.ts'
import { ask } from './ask.ts'

/** Asks whether the unsaved work on the named pages may go: some in this browser tab, some in others. */
export async function confirmDiscard(here: string[], elsewhere: string[] = []): Promise<boolean> {
  const { t, locale } = i18n.global
  function lineOf(key: string, titles: string[]): string[] {
    const quoted = [...new Set(titles)].map((title) => `“${title}”`)
    const pages = new Intl.ListFormat(locale.value).format(quoted)
    return pages ? [t(key, { pages })] : []
  }
  const lines = [...lineOf('unsaved.message', here), ...lineOf('unsaved.elsewhere', elsewhere)]
  if (lines.length === 0) return true
  return ask({
    title: t('unsaved.title'),
    lines,
    action: t('unsaved.discard'),
    cancel: t('unsaved.keep'),
  })
}
