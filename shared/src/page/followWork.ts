import { getCurrentInstance } from 'vue'

/** How many promise callbacks in a row still count as the work of the task that began them. */
const TURNS = 100

/** Set while a timer or an answer goes on with what another view began than the one on screen. */
let resumed: { view: string | undefined } | undefined

/** The view whose component, timer or call led to the code that is running, if that is known. */
export const viewAtWork = (instance = getCurrentInstance()): string | undefined =>
  instance?.appContext.config.idPrefix ?? resumed?.view

/** What follows a change of tab is the new tab's work, whoever asked for it. */
export const forgetWork = (): void => (resumed = undefined)

/** The tabs of an app share their code, so timers and calls have to carry the view that began them. */
export function followWork(onScreen: () => string | undefined): void {
  const beginner = (): string | undefined => viewAtWork() ?? (resumed ? undefined : onScreen())

  async function resume(view: string | undefined): Promise<void> {
    const work = (resumed = view === onScreen() ? undefined : { view })
    for (let turn = 0; work && work === resumed && turn < TURNS; turn++) await undefined
    if (work === resumed) forgetWork()
  }

  for (const name of ['setTimeout', 'setInterval']) {
    wrap(window, name, (start, [callback, ...rest]) => {
      if (typeof callback !== 'function') return start(callback, ...rest)
      const view = beginner()
      return start((...args: unknown[]) => (resume(view), callback.apply(window, args)), ...rest)
    })
  }

  function carry(call: Method, args: unknown[]): unknown {
    const view = beginner()
    return (call(...args) as Promise<unknown>).finally(() => void resume(view))
  }
  wrap(window, 'fetch', carry)
  for (const name of ['json', 'text', 'blob', 'arrayBuffer']) wrap(Response.prototype, name, carry)

  wrap(XMLHttpRequest.prototype, 'open', (open, args, request) => {
    const view = beginner()
    request.addEventListener('readystatechange', () => {
      // An abort comes in the midst of its caller's work.
      if (request.readyState !== request.DONE || resumed) return
      resumed = { view }
      request.addEventListener('loadend', forgetWork, { once: true })
    })
    return open(...args)
  })
}

type Method = (...args: unknown[]) => unknown

function wrap<Target extends object>(
  target: Target,
  name: string,
  around: (real: Method, args: unknown[], self: Target) => unknown,
): void {
  const real = Reflect.get(target, name) as Method
  Reflect.set(target, name, function (this: Target, ...args: unknown[]) {
    return around(real.bind(this), args, this)
  })
}
