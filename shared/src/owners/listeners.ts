import { actor, callerOf, causedBy, keep, type Call, type Owner } from './callers.ts'
import { intercept } from './intercept.ts'

type Listener = EventListenerOrEventListenerObject
type Args = [type: string, listener: Listener | null, options?: boolean | AddEventListenerOptions]
type Handler = (event: Event) => unknown

/** What only an app on screen hears. */
const INPUT = /^(key(down|up|press)|copy|cut|paste)$/

const captures = (options: Args[2]): boolean =>
  Boolean(typeof options === 'object' ? options?.capture : options)

/** Gives each app its own listeners and `on…` handlers on `target`. */
export function ownListeners(target: EventTarget): void {
  const added = new WeakMap<Listener, Map<string, () => void>>()
  const keyOf = ([type, , options]: Args): string => `${type} ${captures(options)}`

  function listen(made: Call, args: Args, listener: Listener): void {
    const [type, , options] = args
    const { once, signal } = typeof options === 'object' ? (options ?? {}) : {}
    const key = keyOf(args)
    const ends = added.get(listener) ?? new Map<string, () => void>()
    if (ends.has(key) || signal?.aborted) return
    const call = { ...made, site: made.site + key }

    function hear(event: Event): void {
      if (!call.owner.shown && INPUT.test(type)) return
      if (once) end()
      causedBy(call, () =>
        typeof listener === 'function' ? listener.call(target, event) : listener.handleEvent(event),
      )
    }
    const plain = typeof options === 'object' ? { ...options, once: false } : options
    const resume = (): void => target.addEventListener(type, hear, plain)
    const stop = (): void => target.removeEventListener(type, hear, captures(options))
    const thing = { call, stop, resume, end }
    function end(): void {
      stop()
      signal?.removeEventListener('abort', end)
      ends.delete(key)
      call.owner.things.delete(thing)
    }

    added.set(listener, ends.set(key, end))
    signal?.addEventListener('abort', end)
    causedBy(call, resume)
    keep(thing)
  }

  intercept(target, 'addEventListener', (args: Args, real, caller) => {
    const call = args[1] && caller()
    return call && args[1] ? listen(call, args, args[1]) : real(...args)
  })
  intercept(target, 'removeEventListener', (args: Args, real) => {
    if (args[1]) added.get(args[1])?.get(keyOf(args))?.()
    return real(...args)
  })

  function ownHandler(name: string): void {
    const type = name.slice(2)
    const own = Object.getOwnPropertyDescriptor(target, name)
    const inherited = Object.getPrototypeOf(target)
    const handlers = new Map<Owner, { handler: Handler; listener: Handler }>()

    Object.defineProperty(target, name, {
      configurable: true,
      enumerable: true,
      get() {
        const owner = actor()
        if (!owner) return own ? own.get?.call(target) : Reflect.get(inherited, name, target)
        const set = handlers.get(owner)
        return set && added.get(set.listener)?.size ? set.handler : null
      },
      set(handler: Handler | null) {
        const call = callerOf(new Error()) ?? lasting(actor())
        if (!call) {
          return own
            ? own.set?.call(target, handler)
            : Reflect.set(inherited, name, handler, target)
        }
        const old = handlers.get(call.owner)
        if (old) target.removeEventListener(type, old.listener)
        if (typeof handler !== 'function') return handlers.delete(call.owner)
        const listener: Handler = (event) => {
          const result = handler.call(target, event)
          if (type === 'beforeunload' ? result != null : result === false) event.preventDefault()
        }
        handlers.set(call.owner, { handler, listener })
        return listen(call, [type, listener], listener)
      },
    })
  }

  // `onerror` takes other arguments than a listener, and trackers pass it on to one another.
  for (const name in target instanceof Element ? {} : target) {
    const isHandler = /^on(?!error$)[a-z]+$/.test(name) && Reflect.get(target, name) === null
    if (isHandler) ownHandler(name)
  }
}

function lasting(owner: Owner | undefined): Call | undefined {
  return owner && { owner, site: '', stops: owner.stops, isPrompted: false, isPassing: false }
}
