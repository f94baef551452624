import { computed, inject, onScopeDispose, type InjectionKey, type Ref } from 'vue'
import type { Theme, Unsubscribe } from '../../contract/protocol.ts'
import type { Locale } from '../../i18n/index.ts'
import type { Connection } from './connect.ts'
import type { AppProps } from './AppDefinition.ts'

/**
 * The events between apps, by name. Declare those that you send or receive:
 *
 * ```ts
 * declare module '@portico/shared' {
 *   interface PortalEvents { 'business:news-saved': { id: number } }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps fill it in
export interface PortalEvents {}

export interface Portal {
  /** The tag of the user's language, which may be one that an operator has added. */
  language: Readonly<Ref<string>>
  /** Of the two languages that Portico ships with, the closer one to `language`. */
  locale: Readonly<Ref<Locale>>
  theme: Readonly<Ref<Theme>>
  /** Follows an admin's changes. Empty on an open page. */
  props: Readonly<Ref<AppProps>>
  /** Opens any app's page by its full URL. Resolves to false when this app is not on screen. */
  open(url: string): Promise<boolean>
  /** Whether the user may open that URL. Templates and computeds follow changes of access. */
  canOpen(url: string): boolean
  /** Sends to every mounted app, this one included. Each listener gets a copy of the payload. */
  emit<Name extends keyof PortalEvents>(name: Name, payload: PortalEvents[Name]): void
  /** Listens until the calling component or store ends, and at most until the app unmounts. */
  on<Name extends keyof PortalEvents>(
    name: Name,
    listener: (payload: PortalEvents[Name]) => void,
  ): Unsubscribe
}

export const portalKey: InjectionKey<Portal> = Symbol('portal')

export function createPortal({ host, state }: Connection): Portal {
  // By way of text, as each reading of the session brings a new object, which would wake watchers.
  const props = computed(() => JSON.stringify(state.value.props ?? {}))
  return {
    language: computed(() => state.value.language ?? state.value.locale),
    locale: computed(() => state.value.locale),
    theme: computed(() => state.value.theme),
    props: computed(() => JSON.parse(props.value)),
    open: (url) => host.open(url),
    // The shell may run on another copy of Vue, so reading the state is what makes this reactive.
    canOpen: (url) => state.value.user !== null && host.canOpen(url),
    emit: (name, payload) => host.emit(name, payload),
    on(name, listener) {
      const unsubscribe = host.on(name, listener as (payload: unknown) => void)
      onScopeDispose(unsubscribe, true)
      return unsubscribe
    },
  }
}

/** The portal around the app: its language and theme, the app's settings, other apps' pages, and events. */
export function usePortal(): Portal {
  const portal = inject(portalKey, null)
  if (!portal) throw new Error('Call usePortal() in the setup of a Portico component or store.')
  return portal
}
