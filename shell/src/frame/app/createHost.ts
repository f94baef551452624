import { matchPath, pathOf } from '@portico/shared/contract'
import { ApiError, setPermissions, type Host } from '@portico/shared/host'
import type { FrameMethods, FrameState } from '../../loader/isolated/wire/methods.ts'
import { createChannel } from '../../loader/release/createChannel.ts'
import { listenerFor, type AppEvent } from '../../loader/release/events.ts'
import { enter, type Shell } from '../connect.ts'
import { settings } from '../settings.ts'

/** The shell as an isolated app sees it, and what keeps that up to date. */
export function createHost(shell: Shell): { host: Host } & Pick<FrameMethods, 'setState' | 'hear'> {
  const states = createChannel<FrameState>()
  const events = createChannel<AppEvent>()
  let state: FrameState

  function setState(next: FrameState): void {
    // Lists reload when `permissions` is a new array, so what has not changed stays the same object.
    const changed = Object.entries(next).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(state ?? {}, key)),
    )
    state = { ...state, ...Object.fromEntries(changed) }

    const root = document.documentElement
    root.lang = state.language ?? state.locale
    root.classList.toggle('dark', state.theme === 'dark')
    root.style.setProperty('--portico-brand', state.brandColor ?? null)
    setPermissions(state)
    states.send(state)
  }

  const host: Host = {
    getState: () => state,
    subscribe: states.listen,
    open: shell.open,
    canOpen(url) {
      const path = pathOf(url)
      if (path === '/' || path === `/${settings.app}`) return true
      const closed = state.closedPaths.map((pattern) => ({ path: pattern }))
      return 'page' in (matchPath([...state.pages, ...closed], path) ?? {})
    },
    emit: (name, payload) => void shell.emit(name, JSON.stringify(payload)),
    on: listenerFor(events),
    async signIn() {
      const failure = await enter(shell).catch((error: Error) => {
        // The shell gives an open page no ticket, and says so in the visitor's language.
        throw state.user ? error : new ApiError('unauthorized', error.message, { status: 401 })
      })
      if (failure) throw new Error(`The app's origin has no session (${failure.kind}).`)
    },
    report: (failure, detail = '') => void shell.report(failure, detail),
  }

  return { host, setState, hear: (name, json) => events.send({ name, json }) }
}
