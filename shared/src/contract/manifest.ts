import type { LocalText } from '../i18n/text.ts'

/** The version of the protocol between the shell and an app that this package speaks. */
export const PROTOCOL = 1

/** The manifest's name at the root of a build. */
export const MANIFEST_FILE = 'portico.json'

/** Beside the manifest, when the Vite plugin made the build. It only saves time, and may be absent. */
export const PRELOADS_FILE = 'portico.preloads.json'

/** What the entry imports, and what each page adds: files of the build, and the import map's names. */
export interface ReleasePreloads {
  entry: string[]
  pages: Record<string, string[]>
}

/** `classic` is an existing qiankun app, and `site` any single-page app. Both have an HTML entry. */
export const APP_FORMATS = ['module', 'classic', 'site'] as const

export type AppFormat = (typeof APP_FORMATS)[number]

/** A version stands in URLs and in CSS selectors as it is. */
export const VERSION_PATTERN = /^[A-Za-z0-9][\w.+-]{0,63}$/

const APP_NAME = /^[a-z][a-z0-9-]{1,31}$/
const RESERVED_NAMES = ['api', 'apps', 'login', 'healthz', 'readyz', 'metrics']

/** The name of the admin console, which ships with the server. */
export const CONSOLE = 'system'

export function isAppName(name: string): boolean {
  return APP_NAME.test(name) && !RESERVED_NAMES.includes(name)
}

interface Declaration {
  /** `[A-Za-z][\w-]*`. Directories, pages and widgets share one set of keys; actions, their page's. */
  key: string
  title: LocalText
}

export interface DeclaredAction extends Declaration {
  code: string
}

export interface DeclaredDirectory extends Declaration {
  /** The key of another directory. The app's own directory when absent. */
  parent?: string
  icon?: string
  order: number
}

export interface DeclaredPage extends Declaration {
  /** The key of a directory or of another page. The app's own directory when absent. */
  parent?: string
  /** A full pattern, such as `/business/news/:id`. */
  path: string
  code?: string
  icon?: string
  order: number
  hidden: boolean
  keepAlive: boolean
  bare: boolean
  actions: DeclaredAction[]
  /** The pattern of the page in the back end's old front end that this one stands in for. */
  replaces?: string
}

export interface DeclaredWidget extends Declaration {
  code?: string
  /** `header`, `user-menu`, or `<app>:<name>` for one that a page offers. Home when absent. */
  slot?: string
  order: number
}

/** A page that needs no sign-in, as a release asks for it and as an admin approves it. */
export interface OpenPage {
  /** A full pattern, such as `/accounts/reset/:token`. */
  path: string
  /** The text of its link on the sign-in page, if it has one. */
  link?: LocalText | undefined
  /** What visitors may call, below `/api/apps/<app>`. */
  calls: { method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | '*'; path: string }[]
}

/** What a release declares. Its values are defaults, which an admin's edits override. */
export interface Manifest {
  protocol: number
  name: string
  version: string
  /** `module` when absent. */
  format?: AppFormat
  /** The ES module to import, or else the app's HTML, relative to the manifest. */
  entry: string
  /** A version range for each library that the app takes from the shell. */
  requires?: Record<string, string>
  title: LocalText
  description?: LocalText
  icon?: string
  directories: DeclaredDirectory[]
  pages: DeclaredPage[]
  widgets: DeclaredWidget[]
  /** In a module app, each has the path of one of its `pages`. */
  openPages?: OpenPage[]
  /** It is written for the company's back end, so only an app that is marked for that takes it. */
  backend?: boolean
}
