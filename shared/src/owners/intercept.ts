import { callerOf, type Call } from './callers.ts'

type Method = (...args: unknown[]) => unknown
type Around<Args> = (args: Args, real: Method, caller: () => Call | undefined) => unknown

/**
 * Puts `around` in front of a method, and of whatever is assigned to it later. An error tracker
 * wraps these methods too, and from behind its wrapper every call would seem to be its app's.
 */
export function intercept<Args>(target: object, name: string, around: Around<Args>): void {
  let isInside = false

  function wrap(inner: Method | undefined): Method {
    function real(...args: unknown[]): unknown {
      const wasInside = isInside
      isInside = true
      try {
        return Reflect.apply(inner ?? Object.getPrototypeOf(target)[name], target, args)
      } finally {
        isInside = wasInside
      }
    }
    return function (this: unknown, ...args) {
      // As in `document.body.appendChild.call(other, node)`.
      if (this instanceof Node && this !== target) {
        return Reflect.apply(Reflect.get(Object.getPrototypeOf(this), name), this, args)
      }
      if (isInside) return real(...args)
      const here = new Error()
      return around(args as Args, real, () => callerOf(here))
    }
  }

  let method = wrap(Object.hasOwn(target, name) ? Reflect.get(target, name) : undefined)
  Object.defineProperty(target, name, {
    configurable: true,
    enumerable: true,
    get: () => method,
    set: (inner: Method) => (method = wrap(inner)),
  })
}
