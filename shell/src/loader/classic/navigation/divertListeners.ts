import { NAVIGATION_EVENTS } from './createListeners.ts'
import type { Navigation } from './createNavigation.ts'

type Method = EventTarget['addEventListener']

/** Hands the navigation listeners that are added to `global` to the app that `caller` names. */
export function divertListeners(
  global: Window,
  caller: () => Navigation | undefined,
  callers: Iterable<Navigation>,
): void {
  wrap(global, 'addEventListener', (add) => (type, listener, options) => {
    const navigation = NAVIGATION_EVENTS.some((name) => name === type) && caller()
    if (navigation) navigation.listeners.add(type, listener, options)
    else add.call(window, type, listener, options)
  })
  wrap(global, 'removeEventListener', (remove) => (type, listener, options) => {
    for (const { listeners } of callers) listeners.remove(type, listener, options)
    remove.call(window, type, listener, options)
  })
}

/** Also wraps whatever is assigned later: qiankun assigns its own at each mount. */
function wrap(
  global: Window,
  name: 'addEventListener' | 'removeEventListener',
  around: (inner: Method) => Method,
): void {
  let method = around(window[name])
  // Whatever tells the listeners of module apps apart must stay in front.
  if (global === window) return void (window[name] = method)
  Object.defineProperty(global, name, {
    configurable: true,
    get: () => method,
    set: (inner: Method) => (method = around(inner)),
  })
}
