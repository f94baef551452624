import type { OpenPage } from '../../contract/index.ts'
import type { LocalText } from '../../i18n/index.ts'
import type { ApiOptions } from '../api/createApi.ts'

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

/**
 * The slots that pages offer, by name, with their props. Declare those that you offer or fill:
 *
 * ```ts
 * declare module '@portico/shared' {
 *   interface PortalSlots { 'business:news-item': { id: number } }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps fill it in
export interface PortalSlots {}

export interface WidgetDefinition<Code extends string = string> {
  title: Title
  component: LazyComponent
  code?: Code
  /** Where it shows. Default `home`. */
  slot?: 'home' | 'header' | 'user-menu' | keyof PortalSlots
}

/** What an app declares, whatever renders it. */
export interface AppDeclaration<Code extends string = string> {
  name: string
  title: Title
  /** One line for the app's card on the home page. */
  description?: Title
  icon?: string
  directories?: Record<string, DirectoryDefinition>
  pages: Record<string, PageDefinition<Code>>
  widgets?: Record<string, WidgetDefinition<Code>>
  /** Codes that the app checks but does not declare, such as another app's. */
  otherCodes?: readonly Code[]
  /**
   * It is written for the company's back end, whose API it calls and whose codes it checks. An admin
   * must mark it to match. By default, true if a page `replaces` another.
   */
  backend?: boolean
  api?: ApiOptions
}
