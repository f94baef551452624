import { checksFor } from '@portico/shared'
import type { SessionApp } from '@portico/shared/contract'
import type { Host, Unsubscribe } from '@portico/shared/host'
import { onScopeDispose } from 'vue'
import { globalState } from './globalState.ts'
import { copyOf, sessionStateOf, type SessionState } from './sessionState.ts'

/** What a classic app's `mount` is given. All that it subscribes to ends with the calling scope. */
export function createProps({ name, props }: SessionApp, host: Host): () => object {
  const subscriptions: Unsubscribe[] = []
  onScopeDispose(() => subscriptions.forEach((end) => end()))
  const kept = (end: Unsubscribe): Unsubscribe => (subscriptions.push(end), end)

  const { can, canAny, hasRole, hasAnyRole } = checksFor(name)
  const actions = globalState(host)
  const portico = {
    can,
    canAny,
    hasRole,
    hasAnyRole,
    getState: () => sessionStateOf(host),
    subscribe: (listener: (state: SessionState) => void) =>
      kept(host.subscribe(() => listener(sessionStateOf(host)))),
    open: host.open,
    canOpen: host.canOpen,
    emit: host.emit,
    on: (event: string, listener: (payload: unknown) => void) => kept(host.on(event, listener)),
    signIn: host.signIn,
  }

  return () => {
    // qiankun's own `container` is not for a registered value to replace.
    const { container, ...registered } = copyOf(props)
    const addresses = { base: `/${name}/`, apiBase: `/api/apps/${name}` }
    return { ...addresses, ...registered, ...sessionStateOf(host), ...actions, portico }
  }
}
