import { cause, causedBy } from './callers.ts'
import { intercept, UNTRACED } from './intercept.ts'
import { keep, type Call, type Thing } from './owner.ts'

/** The callback of each timer, by its call. */
const callbacks = new WeakMap<Call, unknown>()
const later = setTimeout.bind(globalThis)

/** The browser's timers go on, and a stopped app's are not heard, so their ids stay good. */
export function ownTimers(): void {
  const timeouts = new Map<unknown, Thing>()
  own('setTimeout', 'clearTimeout', timeouts)
  own('setInterval', 'clearInterval', timeouts)
  own('requestAnimationFrame', 'cancelAnimationFrame', new Map())
}

/** A callback that sets itself again, as an animation's does, has an owner that is known already. */
const isLoop = (callback: unknown): boolean => !!cause && callbacks.get(cause) === callback

function own(
  start: 'setTimeout' | 'setInterval' | 'requestAnimationFrame',
  clear: 'clearTimeout' | 'clearInterval' | 'cancelAnimationFrame',
  pending: Map<unknown, Thing>,
): void {
  const repeats = start === 'setInterval'
  const cancel = intercept(
    window,
    clear,
    ([id]: [number], real) => (pending.get(id)?.end(), real(id)),
    UNTRACED,
  )

  intercept<unknown[]>(
    window,
    start,
    ([callback, ...rest], real, traced) => {
      const made = isLoop(callback) ? cause : traced
      if (!made || typeof callback !== 'function') return real(callback, ...rest)
      // Libraries keep a timeout to batch their work, and are stuck if it never comes. Not so an interval.
      const isPassing = made.isPassing || (repeats && made.isPrompted)
      // A timer that sets the next one is still the one that began the chain.
      const { site, stops } = cause?.owner === made.owner && callbacks.has(cause) ? cause : made
      const call = { ...made, isPassing, site, stops }
      callbacks.set(call, callback)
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
      const id = real(fire, ...rest)
      const thing: Thing = {
        call,
        resume: () => void (missed && later(fire, 0, ...missed)),
        end: () => void (forget(), cancel(id)),
      }
      pending.set(id, thing)
      keep(thing)
      return id
    },
    ([callback]) => !isLoop(callback),
  )
}
