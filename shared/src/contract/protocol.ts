/**
 * All that passes between the shell and an app. The two are built apart, may hold different copies
 * of Vue and outlive each other's releases, so only plain data, elements and functions cross, and
 * within one `PROTOCOL` version members are only ever added.
 */
import type { Locale } from '../i18n/index.ts'
import type { SessionUser } from './session.ts'

export type Unsubscribe = () => void

export interface PermissionSnapshot {
  user: SessionUser | null
  roles: readonly string[]
  permissions: readonly string[]
}

export type Theme = 'light' | 'dark'

/** What the libraries of every app say, in one language. */
export interface Words {
  /** The components of `@portico/shared/ui`. */
  kit: Record<string, string>
  /** The API client's failures that no server has worded. */
  api: Record<string, string>
  /** Element Plus, whole. */
  el: object
}

export interface HostState extends PermissionSnapshot {
  /** Of the two languages that Portico ships with, the closer one to `language`. */
  locale: Locale
  /** The tag of the language that the user chose. */
  language?: string | undefined
  /** In that language. Without them, an app uses the English that it has. */
  words?: Words | undefined
  theme: Theme
  /** The pages of this app that the user's menu allows, with their full path patterns. */
  pages: readonly { page: string; path: string }[]
  /** The seconds that the gateway waits for this app's service, if an admin has set them. */
  apiTimeout?: number | undefined
  /** The app is marked `backend`, so the roles and codes are the back end's and not the portal's. */
  backend?: true | undefined
  /** The settings that an admin has given this app. */
  props?: Record<string, unknown> | undefined
}

/** What an API client needs of the shell. */
export interface ApiHost {
  /** Asks the user to sign in again, and resolves once the same user has. */
  signIn(): Promise<void>
  /** Tells the user, once however many calls failed, and catches up with the server. */
  report(failure: 'forbidden' | 'unreachable', detail?: string): void
}

/** The shell, as one mounted app sees it. Subscriptions end when the app unmounts. */
export interface Host extends ApiHost {
  getState(): HostState
  subscribe(listener: (state: HostState) => void): Unsubscribe
  /** Opens a URL of the portal, if this app is on screen. Resolves to whether the shell went there. */
  open(url: string): Promise<boolean>
  canOpen(url: string): boolean
  emit(event: string, payload: unknown): void
  on(event: string, listener: (payload: unknown) => void): Unsubscribe
}

/** What a page gives the widgets in one of its slots. */
export type SlotProps = Record<string, unknown>

export interface SlotOffer {
  /** `<app>:<name>`, under the name of the page's own app. */
  name: string
  /** `SlotProps`, as JSON. */
  json: string
}

/** The shell, as one view sees it. */
export interface ViewHost {
  /** With `replace`, a URL of another page takes this view's place. */
  navigate(url: string, replace: boolean): Promise<boolean>
  go(delta: number): void
  setTitle(title: string | undefined): void
  setUnsaved(unsaved: boolean): void
  close(): Promise<boolean>
  /** The view can no longer render. */
  fail(error: unknown): void
  /**
   * Only a page has this. It makes an empty element a slot, changes that, or with no `slot` ends it.
   * The shell fills the element, and keeps it `hidden` while the user holds no widget for it.
   */
  offer?(element: HTMLElement, slot?: SlotOffer): void
}

export interface ViewRequest {
  id: string
  content:
    | { type: 'page'; url: string }
    | { type: 'widget'; key: string; slot?: string | undefined; props?: SlotProps | undefined }
  container: HTMLElement
  /** Where the view's selects, dialogs and message boxes go. It is hidden with the view. */
  popups: HTMLElement
  host: ViewHost
}

export interface Views {
  /** Loads a page's code and no more. The app need not be mounted. */
  prefetch?(page: string): Promise<unknown>
  /** Resolves once the view has rendered. */
  open(request: ViewRequest): Promise<void>
  /** Moves an open page to another query. Resolves to false when the page refuses. */
  navigate(id: string, url: string): Promise<boolean>
  /** Gives an open widget the new props of its slot. */
  setProps?(id: string, props: SlotProps): void
  /** Says whether the view is the one on screen. */
  activate(id: string, active: boolean): void
  /** Runs the page's leave guards without leaving it. */
  mayClose(id: string): Promise<boolean>
  /** Frees the view, even one that is still opening. */
  close(id: string): void
}

export interface Lifecycles {
  bootstrap(): Promise<void>
  mount(props: { portico: Host }): Promise<void>
  unmount(): Promise<void>
}

/** The exports of an app's entry file. */
export interface AppModule {
  default: {
    protocol: number
    lifecycles: Lifecycles
    views: Views
    /** Where its `@portico/shared` came from. If that is the shell's, so are its other libraries. */
    packageUrl?: string
    /** False for an app that has none, which is then spared its styles. */
    elementPlus?: false
  }
  /** The URLs of the stylesheets that the entry needs. Lazy chunks load their own. */
  styles?: readonly string[]
}
