import { onBehalfOf, type Owner } from '@portico/shared/owners'
import { forwardHandlers } from './forwardHandlers.ts'

/** Makes the listeners and `on…` handlers of a sandbox's `window` those of its app on the real one. */
export function relayListeners(global: Window, owner: Owner): void {
  forwardHandlers(global, (work) => onBehalfOf(owner, work))

  // `privatiseNavigation` has made this an accessor.
  const inner = Object.getOwnPropertyDescriptor(global, 'addEventListener')
  Object.defineProperty(global, 'addEventListener', {
    ...inner,
    get() {
      const add = inner?.get?.()
      return (...args: unknown[]) => onBehalfOf(owner, () => add(...args))
    },
  })
}
