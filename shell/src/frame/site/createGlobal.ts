import type { HostState } from '@portico/shared/host'
import type { FrameState } from '../../loader/isolated/wire/methods.ts'
import { createChannel } from '../../loader/release/createChannel.ts'

type SiteState = Pick<HostState, 'user' | 'roles' | 'permissions' | 'theme' | 'language'>

/** `window.portico` in a site. It is public. */
interface SiteGlobal {
  getState(): Promise<SiteState>
  /** Calls `listener` once the state is known, and after each change. Returns what stops that. */
  subscribe(listener: (state: SiteState) => void): () => void
}

/** Gives the site its global, and returns what sets the state in it. */
export function createGlobal(): (state: FrameState) => void {
  const changes = createChannel<string>()
  let json: string | undefined

  const portico: SiteGlobal = {
    getState: () =>
      new Promise((resolve) => {
        const stop = portico.subscribe((state) => (resolve(state), stop()))
      }),
    subscribe(listener) {
      let isStopped = false
      function tell(next: string): void {
        if (!isStopped) listener(JSON.parse(next))
      }
      if (json) queueMicrotask(() => json && tell(json))
      const stop = changes.listen(tell)
      return () => ((isStopped = true), stop())
    },
  }
  Object.assign(globalThis, { portico })

  return ({ user, roles, permissions, theme, language }) => {
    const next = JSON.stringify({ user, roles, permissions, theme, language })
    if (next !== json) changes.send((json = next))
  }
}
