import type { Theme, Unsubscribe } from '../../contract/protocol.ts'
import type { SessionUser } from '../../contract/session.ts'
import type { PortalSlots } from './definition.ts'

type OneOrMore = string | readonly string[]

/** All that a view shows depends on this. It never changes, but is replaced. */
export interface ViewState {
  /** A page's full URL, with its query and hash. A widget has none. */
  readonly url: string | undefined
  /** For the component: the parameters of a page's path, or the props of a widget's slot. */
  readonly props: Readonly<Record<string, unknown>>
  /** Whether the view is on screen. */
  readonly active: boolean
  /** Null on an open page. */
  readonly user: Readonly<SessionUser> | null
  /** The tag of the user's language. */
  readonly language: string
  readonly theme: Theme
  /** The JSON that an admin has set as the app's `props`. */
  readonly appProps: Readonly<Record<string, unknown>>
  /** Whether the user holds the code, or all of the codes. */
  can(codes: OneOrMore): boolean
  canAny(codes: OneOrMore): boolean
  /** Whether the user has the role, or all of the roles. An admin passes for any role. */
  hasRole(roles: OneOrMore): boolean
  hasAnyRole(roles: OneOrMore): boolean
  /** Whether the user may open a URL of any app. */
  canOpen(url: string): boolean
}

/** One tab or widget. Its functions need no `this`. */
export interface View {
  /** The default export of the module that the page or widget names. */
  readonly component: unknown
  readonly container: HTMLElement
  /** Where its dialogs and menus go. They take the app's styles there, and hide with the view. */
  readonly popups: HTMLElement
  /** Gives the same object until something has changed. */
  getState(): ViewState
  subscribe(listener: (state: ViewState) => void): Unsubscribe
  /** Goes to a full path. Another query stays in this tab. Resolves to whether the shell went there. */
  navigate(url: string, replace?: boolean): Promise<boolean>
  /** Names the tab. With no title, the menu's shows. */
  setTitle(title: string | undefined): void
  /** While true, closing the tab or leaving the site asks first, and the page is never dropped. */
  setUnsaved(unsaved: boolean): void
  /** Closes the tab. Resolves to false when the user keeps it open. */
  close(): Promise<boolean>
  /** Says that it can no longer render. The shell frees it, reports the error and offers a retry. */
  fail(error: unknown): void
  /** Makes an empty element of a page a slot, or gives it new props. With no `slot`, it ends that. */
  offer<Name extends keyof PortalSlots>(
    element: HTMLElement,
    slot?: { name: Name; props: PortalSlots[Name] },
  ): void
  /** Sends to every mounted app, this one included. Each listener gets a copy of the payload. */
  emit(event: string, payload: unknown): void
  /** Listens until the view is freed, at most. */
  on(event: string, listener: (payload: unknown) => void): Unsubscribe
}

/** Shows a view, and returns what frees it. */
export type Render = (view: View) => () => void
