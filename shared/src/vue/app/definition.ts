import type { App } from 'vue'
import type { Router, RouteRecordRaw } from 'vue-router'
import type { OpenPage } from '../../contract/index.ts'
import type { Locale, LocalText } from '../../i18n/index.ts'
import type { ApiOptions } from '../api/createApi.ts'
import type { Dialect } from '../permissions/index.ts'

/** One text for every language, or one per language. */
export type Title = string | LocalText

/** Such as `() => import('./NewsList.vue')`. Its result is left vague, as pages use this app's type. */
export type LazyComponent = () => Promise<object>

interface MenuEntry {
  title: Title
  /** The kebab-case name of an Element Plus icon. */
  icon?: string
  /** The key of a directory, or of the page that this one is a detail of. */
  parent?: string
  /** Lower comes first. By default pages come as listed, then directories as listed. */
  order?: number
}

export type DirectoryDefinition = MenuEntry

export interface ActionDefinition<Code extends string = string> {
  title: Title
  code: Code
}

export interface PageDefinition<Code extends string = string> extends MenuEntry {
  /** A pattern below the app, such as `/news/:id`. Its parameters reach the page as props. */
  path: string
  component: LazyComponent
  /** Routes for the page's own `<RouterView>`. They share its tab and its grant. */
  children?: RouteRecordRaw[]
  code?: Code
  /** Left out of the menu. By default, true for an open page, or a path with parameters. */
  hidden?: boolean
  /** Keeps its state while another tab is shown. Default false. */
  keepAlive?: boolean
  /** Shown with no layout around it. Default false. */
  bare?: boolean
  /** Needs no sign-in, once an admin has isolated the app and approved this. */
  open?: {
    /** The text of a link to it on the sign-in page. */
    link?: Title
    /** All that visitors may call, such as `{ method: 'POST', path: '/sign-ups' }`. */
    calls?: OpenPage['calls']
  }
  /** The route of the back end's old front end that this page takes over, such as `/system/post`. */
  replaces?: string
  /** The page's buttons and API rights, by the name that `v-action` uses. */
  actions?: Record<string, ActionDefinition<Code>>
}

export interface WidgetDefinition<Code extends string = string> {
  title: Title
  component: LazyComponent
  code?: Code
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

export interface AppDefinition<Code extends string = string> {
  name: string
  title: Title
  /** One line for the app's card on the home page. */
  description?: Title
  icon?: string
  directories?: Record<string, DirectoryDefinition>
  /** Each page's key is also the name of its route. */
  pages: Record<string, PageDefinition<Code>>
  widgets?: Record<string, WidgetDefinition<Code>>
  /** Codes that the app checks but does not declare, such as another app's. */
  otherCodes?: readonly Code[]
  /**
   * It is written for the company's back end, whose API it calls and whose codes it checks. An admin
   * must mark it to match. By default, true if a page `replaces` another.
   */
  backend?: boolean
  /** Adds the directives of RuoYi or of the Spring Security style. */
  dialect?: Dialect
  /**
   * Messages for vue-i18n by language tag, whose locale then follows the portal's. A function under
   * `*` is asked for any language that is not listed.
   */
  messages?: MessagesByLanguage
  api?: ApiOptions
  /**
   * Runs for each view, which is a Vue app of its own. Install plugins and guards here. The view
   * waits for it. `() => import('./setup.ts')` runs that module's default export.
   */
  setup?: (view: { app: App; router: Router; props: AppProps }) => unknown
}
