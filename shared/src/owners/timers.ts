import { cause, causedBy, keep, type Thing } from './callers.ts'
import { intercept } from './intercept.ts'

/** The browser's timers go on, and a stopped app's are not heard, so their ids stay good. */
export function ownTimers(): void {
  const timeouts = new Map<unknown, Thing>()
  own('setTimeout', 'clearTimeout', timeouts)
  own('setInterval', 'clearInterval', timeouts)
  own('requestAnimationFrame', 'cancelAnimationFrame', new Map())
}

function own(
  start: 'setTimeout' | 'setInterval' | 'requestAnimationFrame',
  clear: 'clearTimeout' | 'clearInterval' | 'cancelAnimationFrame',
  pending: Map<unknown, Thing>,
): void {
  const repeats = start === 'setInterval'
  const cancel = window[clear].bind(window)
  const later = setTimeout.bind(window)

  intercept(window, clear, ([id]: [number], real) => (pending.get(id)?.end(), real(id)))

  intercept(window, start, ([callback, ...rest]: unknown[], real, caller) => {
    const made = typeof callback === 'function' && caller()
    if (!made) return real(callback, ...rest)
    // Libraries keep a timeout to batch their work, and are stuck if it never comes. Not so an interval.
    const isPassing = made.isPassing || (repeats && made.isPrompted)
    // A timer that sets the next one is still the one that began the chain.
    const { site, stops } = cause?.owner === made.owner && isTimer.has(cause) ? cause : made
    const call = { ...made, isPassing, site, stops }
    isTimer.add(call)
    let missed: unknown[] | undefined

    function fire(...args: unknown[]): void {
      if (!pending.has(id)) return
      if (!call.owner.running) return void (missed = repeats ? undefined : args)
      if (!repeats) forget()
      causedBy(call, () => Reflect.apply(callback as () => void, window, args))
    }
    function forget(): void {
      pending.delete(id)
      call.owner.things.delete(thing)
    }
    const id = real(fire, ...rest) as number
    const thing: Thing = {
      call,
      stop() {},
      resume: () => void (missed && later(fire, 0, ...missed)),
      end: () => (forget(), cancel(id)),
    }
    pending.set(id, thing)
    keep(thing)
    return id
  })
}

const isTimer = new WeakSet<object>()
