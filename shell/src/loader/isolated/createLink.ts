import {
  ALL_CODES,
  appOfPath,
  ERROR_LIMITS,
  prefixOf,
  type SessionApp,
} from '@portico/shared/contract'
import { ApiError, type Host } from '@portico/shared/host'
import { computed, onScopeDispose, type Ref } from 'vue'
import { i18n } from '../../locales/i18n.ts'
import { sessionApi } from '../../state/session/sessionApi.ts'
import { useSession } from '../../state/session/useSession.ts'
import { createChannel, type Channel } from '../release/createChannel.ts'
import { events, type AppEvent } from '../release/events.ts'
import type { FrameState } from './wire/methods.ts'

/** As much of the portal as one isolated app may know. All of its frames share it. */
export interface Link {
  release: SessionApp
  origin: string
  host: Host
  state: Readonly<Ref<FrameState>>
  /** The events that the app may hear. */
  heard: Channel<AppEvent>
  emit(event: AppEvent): void
  ticket(): Promise<string>
  /** Counts a report of an error, and says whether the app has room for it. */
  mayReport(): boolean
}

/** It ends with the calling scope. */
export function createLink(release: SessionApp, origin: string, host: Host): Link {
  const session = useSession()
  const { name: app } = release

  function isOwn(codeOrEvent: string): boolean {
    const { isolation } = session.current?.apps.find(({ name }) => name === app) ?? release
    const prefixes = [app, ...(isolation?.prefixes ?? [])]
    return codeOrEvent.includes(':') && prefixes.includes(prefixOf(codeOrEvent))
  }

  const state = computed<FrameState>(() => {
    const all = host.getState()
    const closedPaths = (all.user && session.current?.closedPaths) ?? []
    return {
      ...all,
      permissions: all.permissions.filter(
        (code) => all.backend || code === ALL_CODES || isOwn(code),
      ),
      closedPaths: closedPaths.filter((path) => appOfPath(path) === app),
      brandColor: session.brand?.color,
    }
  })

  const heard = createChannel<AppEvent>()
  onScopeDispose(events.listen((event) => isOwn(event.name) && heard.send(event)))

  async function ticket(): Promise<string> {
    if (!state.value.user) throw new Error(i18n.global.t('signIn.needed'))
    try {
      return await sessionApi.ticketFor(app)
    } catch (error) {
      if (!(error instanceof ApiError) || error.kind !== 'unauthorized') throw error
      await host.signIn()
      return ticket()
    }
  }

  let reports: number[] = []
  function mayReport(): boolean {
    reports = reports.filter((at) => performance.now() - at < 60_000)
    return reports.length < ERROR_LIMITS.perMinute && reports.push(performance.now()) > 0
  }

  // An event under another's name stays among the app's own frames.
  const emit = (event: AppEvent): void => (isOwn(event.name) ? events : heard).send(event)
  return { release, origin, host, state, heard, emit, ticket, mayReport }
}
