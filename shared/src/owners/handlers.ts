import { actor, callerIn, trace } from './callers.ts'
import type { Listen } from './listeners.ts'
import type { Call, Owner, Thing } from './owner.ts'

type Handler = (...args: unknown[]) => unknown

/** Some of the body's others, such as `onresize`, are really the window's. */
const OF_ELEMENTS = /^on(key|mouse|pointer|touch|drag|drop|wheel|c(lick|ontextmenu|opy|ut)|paste)/

/** Gives each app its own `on…` properties of `target`, so that none replaces another's. */
export function ownHandlers(target: EventTarget, listen: Listen): void {
  const names = target instanceof Element ? OF_ELEMENTS : /^on[a-z]+$/
  for (const name in target) if (names.test(name)) ownHandler(target, name, listen)
}

function ownHandler(target: EventTarget, name: string, listen: Listen): void {
  const own = Object.getOwnPropertyDescriptor(target, name)
  // A script's variable, such as `online`.
  if (own && !own.set) return
  const inherited = Object.getPrototypeOf(target)
  const handlers = new Map<Owner, { handler: Handler; thing: Thing | undefined }>()

  Object.defineProperty(target, name, {
    configurable: true,
    enumerable: true,
    get() {
      const owner = actor()
      if (!owner) return own ? own.get?.call(target) : Reflect.get(inherited, name, target)
      const { handler, thing } = handlers.get(owner) ?? {}
      return thing && owner.things.has(thing) ? handler : null
    },
    set(handler: Handler | null) {
      const call = callerIn(trace()) ?? lasting(actor())
      if (!call) {
        if (own) own.set?.call(target, handler)
        else Reflect.set(inherited, name, handler, target)
        return
      }
      const old = handlers.get(call.owner)?.thing
      if (old && call.owner.things.has(old)) old.end()
      handlers.delete(call.owner)
      if (typeof handler !== 'function') return
      const listener = (event: Event): void => handle(target, handler, event)
      handlers.set(call.owner, {
        handler,
        thing: listen(call, [name.slice(2), listener], listener),
      })
    },
  })
}

/** Calls a handler, and heeds its result, as the browser would. */
function handle(target: EventTarget, handler: Handler, event: Event): void {
  if (event instanceof ErrorEvent && target === window) {
    const { message, filename, lineno, colno, error } = event
    if (handler.call(target, message, filename, lineno, colno, error) === true)
      event.preventDefault()
    return
  }
  const result = handler.call(target, event)
  if (event.type === 'beforeunload' ? result != null : result === false) event.preventDefault()
}

function lasting(owner: Owner | undefined): Call | undefined {
  return owner && { owner, site: '', stops: owner.stops, isPrompted: false, isPassing: false }
}
