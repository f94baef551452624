// All that the shell knows of qiankun.
import type { Host, Lifecycles } from '@portico/shared/host'
import { loadMicroApp, type MicroApp } from 'qiankun'

/** Mounts and unmounts one release, one step at a time. */
export interface Parcel {
  mount(host: Host): Promise<void>
  unmount(): Promise<void>
}

export function createParcel(name: string, lifecycles: Lifecycles): Parcel {
  // single-spa never frees a root parcel, so one is kept for as long as it works.
  let handle: MicroApp | undefined
  let host: Host
  let queue: Promise<unknown> = Promise.resolve()

  function enqueue(step: () => Promise<unknown> | undefined): Promise<void> {
    const done = queue.then(step).then(
      () => {},
      (error: unknown) => {
        handle = undefined
        throw error instanceof LifecycleError ? error.cause : error
      },
    )
    queue = done.catch(() => {})
    return done
  }

  function load(): Promise<unknown> {
    const exported = {
      bootstrap: () => guarded(() => lifecycles.bootstrap()),
      mount: (props: object) => guarded(() => lifecycles.mount({ ...props, portico: host })),
      unmount: () => guarded(() => lifecycles.unmount()),
    }
    // qiankun cannot run modules. Given no scripts, it looks for the lifecycles on the app's global.
    const globalContext = { [name]: exported } as unknown as typeof window
    handle = loadMicroApp(
      // Views bring their own containers, so this one stays off the page.
      { name, entry: { scripts: [], styles: [] }, container: document.createElement('div') },
      { sandbox: false, autoStart: false, globalContext },
    )
    const { loadPromise, bootstrapPromise, mountPromise, unmountPromise } = handle
    unmountPromise.catch(() => {})
    return Promise.all([loadPromise, bootstrapPromise, mountPromise])
  }

  return {
    mount: (next) =>
      enqueue(() => {
        host = next
        return handle ? handle.mount() : load()
      }),
    unmount: () => enqueue(() => handle?.unmount()),
  }
}

/** single-spa rewrites the message of what a lifecycle throws. This takes that for the app's error. */
class LifecycleError extends Error {}

async function guarded(lifecycle: () => Promise<void>): Promise<void> {
  try {
    await lifecycle()
  } catch (cause) {
    throw new LifecycleError('A lifecycle failed.', { cause })
  }
}
