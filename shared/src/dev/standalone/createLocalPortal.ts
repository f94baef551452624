import { shallowRef, watch, type ShallowRef } from 'vue'
import {
  coveredPart,
  holdsCode,
  matchPath,
  pathOf,
  type SessionUser,
} from '../../contract/index.ts'
import type { Host, HostState, Theme } from '../../contract/protocol.ts'
import { localeFor, type Locale } from '../../i18n/index.ts'
import type { DefinedApp } from '../../core/app/assembleApp.ts'
import type { AppProps } from '../../vue/app/AppDefinition.ts'
import { setPermissions } from '../../vue/permissions/index.ts'
import { CHINESE_WORDS } from '../../vue/words/chinese.ts'

/** Who is looking, and how. */
export interface Visitor {
  user: SessionUser
  roles: readonly string[]
  permissions: readonly string[]
  /** Default: the closer one to `language`. */
  locale: Locale
  /** Any language's tag. Default: `locale`. */
  language?: string
  theme: Theme
  /** As an admin would set them. Default: none. */
  props?: AppProps
}

export interface LocalPortal {
  host: Host
  /** The app follows each new value. */
  visitor: ShallowRef<Visitor>
  /** The page that the app declares at a URL, whether or not the visitor holds it. */
  pageAt(url: string): DefinedApp['manifest']['pages'][number] | undefined
  /** What the URLs that share a tab have in common. */
  tabOf(url: string): string
  holds(declared: { code?: string }): boolean
}

const NOBODY_SPECIAL: Omit<Visitor, 'locale'> = {
  user: { id: 1, username: 'developer', name: 'Developer', department: null },
  roles: [],
  permissions: [],
  theme: 'light',
}

/** Stands in for the shell around one app, whose menu is its manifest. */
export function createLocalPortal(
  { manifest }: DefinedApp,
  given: Partial<Visitor>,
  { open, report }: Pick<Host, 'open' | 'report'>,
): LocalPortal {
  const locale = localeFor(given.language)
  const visitor = shallowRef<Visitor>({ ...NOBODY_SPECIAL, locale, ...given })
  const events = new EventTarget()

  const holds = ({ code }: { code?: string }): boolean =>
    code === undefined || holdsCode(new Set(visitor.value.permissions), code)
  const pageAt: LocalPortal['pageAt'] = (url) => matchPath(manifest.pages, pathOf(url))
  function tabOf(url: string): string {
    const pattern = pageAt(url)?.path
    return pattern?.endsWith('*') ? `${coveredPart(pattern, pathOf(url))}/*` : pathOf(url)
  }
  const getState = (): HostState => ({
    language: visitor.value.locale,
    ...visitor.value,
    backend: manifest.backend || undefined,
    words: visitor.value.locale === 'zh-CN' ? CHINESE_WORDS : undefined,
    pages: manifest.pages.filter(holds).map(({ key, path }) => ({ page: key, path })),
  })
  // As in a frame, the one app's grants are the document's, with or without the Vite plugin.
  watch(visitor, () => setPermissions(getState()), { immediate: true, flush: 'sync' })

  const host: Host = {
    open,
    report,
    getState,
    subscribe: (listener) => watch(visitor, () => listener(getState()), { flush: 'sync' }),
    canOpen(url) {
      const page = pageAt(url)
      return page !== undefined && holds(page)
    },
    emit: (name, payload) =>
      void events.dispatchEvent(new CustomEvent(name, { detail: JSON.stringify(payload) })),
    on(name, listener) {
      function receive(event: Event): void {
        const { detail } = event as CustomEvent<string | null>
        listener(detail ? JSON.parse(detail) : undefined)
      }
      events.addEventListener(name, receive)
      return () => events.removeEventListener(name, receive)
    },
    signIn: () => Promise.reject(new Error('There is no portal to sign in to.')),
  }
  return { host, visitor, pageAt, tabOf, holds }
}
