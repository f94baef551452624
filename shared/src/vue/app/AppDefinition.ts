import type { App } from 'vue'
import type { Router, RouteRecordRaw } from 'vue-router'
import type { Locale } from '../../i18n/index.ts'
import type { Dialect } from '../permissions/index.ts'
import type { AppDeclaration, PageDefinition } from '../../core/app/definition.ts'

interface RoutedPage<Code extends string> extends PageDefinition<Code> {
  /** Routes for the page's own `<RouterView>`. They share its tab and its grant. */
  children?: RouteRecordRaw[]
}

export interface Messages {
  [key: string]: string | Messages
}

/** Such as `() => import('./locales/ja.json')`. It is called when a user needs that language. */
export type LazyMessages = (language: string) => Promise<{ default: Messages }>

export interface MessagesByLanguage extends Partial<Record<Locale, Messages | LazyMessages>> {
  [language: string]: Messages | LazyMessages | undefined
}

/** The JSON that an admin has set as the app's `props`. Declare the members that you read. */
export interface AppProps {
  readonly [name: string]: unknown
}

export interface AppDefinition<Code extends string = string> extends AppDeclaration<Code> {
  /** Each page's key is also the name of its route. */
  pages: Record<string, RoutedPage<Code>>
  /** Adds the directives of RuoYi or of the Spring Security style. */
  dialect?: Dialect
  /**
   * Messages for vue-i18n by language tag, whose locale then follows the portal's. A function under
   * `*` is asked for any language that is not listed.
   */
  messages?: MessagesByLanguage
  /**
   * Runs for each view, which is a Vue app of its own. Install plugins and guards here. The view
   * waits for it. `() => import('./setup.ts')` runs that module's default export.
   */
  setup?: (view: { app: App; router: Router; props: AppProps }) => unknown
}
