import type { AddedLanguage } from '../i18n/catalogue.ts'
import type { LocalText } from '../i18n/text.ts'
import type { AppFormat, OpenPage } from './manifest.ts'
import type { SignInMethods } from './signIn.ts'

export interface SessionUser {
  id: number
  username: string
  name: string
  department: { id: number; name: string } | null
}

interface MenuNodeBase {
  key: string
  title: LocalText
  /** The kebab-case name of an Element Plus icon. */
  icon: string | null
  /** Usable, but left out of the menu. */
  hidden: boolean
  children: MenuNode[]
}

export interface DirectoryNode extends MenuNodeBase {
  type: 'directory'
  /** The key of the page that it opens, when an admin named one and the user holds it. */
  opens: string | null
}

export interface PageNode extends MenuNodeBase {
  type: 'page'
  app: string
  /** The page's key in its app. */
  page: string
  /** A pattern under `/<app>/`. */
  path: string
  /** The query that its menu item opens it with. */
  query: Record<string, string>
  keepAlive: boolean
  pinned: boolean
  bare: boolean
}

export interface LinkNode extends MenuNodeBase {
  type: 'link'
  url: string
}

export interface FrameNode extends MenuNodeBase {
  type: 'frame'
  url: string
  pinned: boolean
}

export type MenuNode = DirectoryNode | PageNode | LinkNode | FrameNode

export interface SessionWidget {
  key: string
  title: LocalText
  app: string
  /** The widget's key in its app. */
  widget: string
  /** Where this user's release of the app puts it, unless that is Home. */
  slot?: string | undefined
}

export interface Isolation {
  /** Null when the settings no longer give it one. The app then runs nowhere. */
  origin: string | null
  /** Those of its codes and events, beside its name. */
  prefixes: string[]
}

export interface SessionApp {
  name: string
  version: string
  /** The URL of the app's first file. */
  entry: string
  /** The URL of its `ReleasePreloads`, if the release is light enough to fetch unasked. */
  preloads?: string | undefined
  /** The seconds that the gateway waits for its service, if an admin has set them. */
  apiTimeout?: number | undefined
  format: AppFormat
  /** Present for an app that runs on an origin of its own. */
  isolation?: Isolation | undefined
  /** It calls the company's back end as the user, and knows that one's roles and codes. */
  backend?: true | undefined
  /** An admin has said that this classic app keeps its route after a `#`. */
  hashRouter?: true | undefined
  /** JSON values that an admin set for the app. */
  props: Record<string, unknown>
  title: LocalText
  description: LocalText
  icon: string | null
}

/** The URLs that match `path` best lead to the pattern `to`, or else stay as they are. */
export interface Move {
  path: string
  to?: string | undefined
}

/** Who the user is at the company's back end. It counts only in the apps that are marked for that. */
export interface SessionBackend {
  /** The app that shows its pages. */
  app: string
  username: string
  roles: string[]
  permissions: string[]
  moves: Move[]
  /** Changes when the back end gives other roles, codes or another menu. */
  digest: string
}

/** The body of `/api/session`. */
export interface Session {
  user: SessionUser
  roles: string[]
  permissions: string[]
  /** The held nodes in order. One whose parent page is not held hangs from the next ancestor. */
  menus: MenuNode[]
  apps: SessionApp[]
  widgets: SessionWidget[]
  /**
   * The patterns of pages that the user does not hold, in apps that they do. Without them, a grant
   * on `news/:id` would seem to open `news/new`.
   */
  closedPaths: string[]
  /** The key of the page to open after signing in, or null for home. */
  landing: string | null
  /** Changes when this user's roles, codes or scopes do, and only then. */
  digest: string
  revision: number
  /** Present after a sign-in at the company's back end. */
  backend?: SessionBackend | undefined
}

export interface Brand {
  name: string
  /** The URL of the logo, or null for Portico's own. */
  logo: string | null
  /** `#rrggbb` */
  color: string
}

/** The body of `/api/portal`, which answers signed-out visitors too. */
export interface Portal {
  brand: Brand
  signIn: SignInMethods
  /** Those beside the two that Portico ships with. */
  languages?: AddedLanguage[]
  /** The pages that need no sign-in. */
  openPages?: Omit<OpenPage, 'calls'>[]
  session: Session | null
}

/** What the shell needs to show a visitor an app's open pages. */
export interface OpenApp {
  release: SessionApp
  /** Only a module app's have a key. */
  pages: { path: string; title: LocalText; page?: string | undefined }[]
}

/** What `/api/session/page?path=` says of a URL. */
export type PageAccess = 'allowed' | 'forbidden' | 'unknown'

/** Set to `required` on the portal's own 401s, the only ones that ask the user to sign in. */
export const SIGN_IN_HEADER = 'portico-sign-in'

/** The id of the user that a page was loaded for. The server refuses it beside another's cookie. */
export const USER_HEADER = 'portico-user'

/** Marks a call that no user asked for, which must not keep an idle session alive. */
export const PASSIVE_HEADER = 'portico-passive'
