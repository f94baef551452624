import { callerIn, trace } from './callers.ts'
import type { Call } from './owner.ts'

export type Method = (...args: unknown[]) => unknown
type Around<Args> = (args: Args, real: Method, call: Call | undefined) => unknown

/** For a method that acts alike for every caller, and so need not pay for the stack. */
export const UNTRACED = (): boolean => false

/**
 * Puts `around` in front of a method, and of whatever is assigned to it later. An error tracker
 * wraps these methods too, and from behind its wrapper every call would seem to be its app's.
 * Returns the way past `around`.
 */
export function intercept<Args>(
  target: object,
  name: string,
  around: Around<Args>,
  isTraced: (args: Args) => boolean = () => true,
): Method {
  const reals = new WeakMap<Method, Method>()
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
    const method: Method = function (this: unknown, ...args) {
      // As in `document.body.appendChild.call(other, node)`.
      if (this instanceof Node && this !== target) {
        return Reflect.apply(Reflect.get(Object.getPrototypeOf(this), name), this, args)
      }
      if (isInside) return real(...args)
      return around(args as Args, real, isTraced(args as Args) ? callerIn(trace()) : undefined)
    }
    reals.set(method, real)
    return method
  }

  let method = wrap(Object.hasOwn(target, name) ? Reflect.get(target, name) : undefined)
  Object.defineProperty(target, name, {
    configurable: true,
    enumerable: true,
    get: () => method,
    set: (inner: Method) => (method = reals.has(inner) ? inner : wrap(inner)),
  })
  return (...args) => reals.get(method)?.(...args)
}
