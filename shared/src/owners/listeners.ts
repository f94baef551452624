import { causedBy } from './callers.ts'
import { intercept, UNTRACED } from './intercept.ts'
import { keep, type Call, type Owner, type Thing } from './owner.ts'

type Listener = EventListenerOrEventListenerObject
type Args = [type: string, listener: Listener | null, options?: boolean | AddEventListenerOptions]

/** Adds a listener for the app that made `call`. Returns nothing if its signal has ended it already. */
export type Listen = (call: Call, args: Args, listener: Listener) => Thing | undefined

const INPUT = /^(key(down|up|press)|copy|cut|paste)$/
/** A hidden classic app has no box of its own to measure. */
const LAYOUT = /^(scroll|resize)$/
/** A classic app hears these from its own history. */
const NAVIGATION = /^(popstate|hashchange)$/

const isMuted = (owner: Owner, type: string): boolean =>
  (INPUT.test(type) || (!!owner.classic && LAYOUT.test(type))) && !owner.isShown()

const captures = (options: Args[2]): boolean =>
  Boolean(typeof options === 'object' ? options?.capture : options)
const keyOf = ([type, , options]: Args): string => `${type} ${captures(options)}`

/** Gives each app its own listeners on `target`. */
export function ownListeners(target: EventTarget): Listen {
  const added = new WeakMap<Listener, Map<string, Thing>>()

  const add = intercept(target, 'addEventListener', (args: Args, real, call) => {
    const [type, listener] = args
    if (!call || !listener || (call.owner.classic && NAVIGATION.test(type))) real(...args)
    else listen(call, args, listener)
  })
  const remove = intercept(
    target,
    'removeEventListener',
    (args: Args, real) => {
      if (args[1]) added.get(args[1])?.get(keyOf(args))?.end()
      real(...args)
    },
    UNTRACED,
  )

  const listen: Listen = (made, args, listener) => {
    const [type, , options] = args
    const { once, signal } = typeof options === 'object' ? (options ?? {}) : {}
    const key = keyOf(args)
    const known = added.get(listener) ?? new Map<string, Thing>()
    if (known.has(key) || signal?.aborted) return known.get(key)
    const call = { ...made, site: made.site + key }

    function hear(event: Event): void {
      if (isMuted(call.owner, type)) return
      if (once) end()
      causedBy(call, () =>
        typeof listener === 'function' ? listener.call(target, event) : listener.handleEvent(event),
      )
    }
    const plain =
      typeof options === 'object'
        ? { capture: options?.capture, passive: options?.passive }
        : options
    const resume = (): void => void add(type, hear, plain)
    const stop = (): void => void remove(type, hear, captures(options))
    const thing = { call, stop, resume, end }
    function end(): void {
      stop()
      signal?.removeEventListener('abort', end)
      known.delete(key)
      call.owner.things.delete(thing)
    }

    added.set(listener, known.set(key, thing))
    signal?.addEventListener('abort', end)
    causedBy(call, resume)
    keep(thing)
    return thing
  }
  return listen
}
