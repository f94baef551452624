import { watch, type App } from 'vue'
import { createI18n } from 'vue-i18n'
import { languageFor } from '../../i18n/index.ts'
import { orNothing } from '../words/orNothing.ts'
import type { Connection } from './connect.ts'
import type { AppDefinition, Messages } from './AppDefinition.ts'
import type { Portal } from './usePortal.ts'

/**
 * Resolves once the messages of the user's language are there. An app with none gets vue-i18n too,
 * as the kit uses it.
 */
export function installMessages(
  app: App,
  { messages }: AppDefinition,
  { loaded }: Connection,
  portal: Portal,
): Promise<void> {
  const { '*': others, ...listed } = messages ?? {}
  const tags = Object.keys(listed)
  const plain = Object.entries(listed).filter(([, given]) => typeof given === 'object')
  const i18n = createI18n({
    legacy: false,
    locale: portal.language.value,
    fallbackWarn: false,
    messages: Object.fromEntries(plain) as Record<string, Messages>,
  })

  function load(tag: string): Promise<void>[] {
    const given = listed[tag] ?? others
    if (typeof given !== 'function') return []
    const loading = loaded.get(tag) ?? orNothing(given(tag).then((module) => module.default))
    loaded.set(tag, loading)
    return [loading.then((found) => found && i18n.global.mergeLocaleMessage(tag, found))]
  }

  async function follow(language: string): Promise<void> {
    const closest = others ? language : languageFor(language, tags)
    const needed = new Set([closest, listed['en'] || others ? 'en' : (tags[0] ?? 'en')])
    const loading = [...needed].flatMap(load)
    // Plain messages change in the same tick as the rest of the page.
    if (loading.length > 0) await Promise.all(loading)
    if (language !== portal.language.value) return
    i18n.global.fallbackLocale.value = [...new Set([closest, 'en', ...tags])]
    i18n.global.locale.value = language
  }

  watch(portal.language, follow, { flush: 'sync' })
  // An app with no messages may install its own vue-i18n, whose components would be registered twice.
  app.use(i18n, { globalInstall: messages !== undefined })
  return follow(portal.language.value)
}
