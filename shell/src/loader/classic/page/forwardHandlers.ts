const EVENTS = ['keydown', 'keyup', 'keypress', 'copy', 'cut', 'paste', 'scroll', 'resize']

/** A sandbox keeps `window.onresize` and the like to itself, where the browser never looks. */
export function forwardHandlers(global: Window, asApp = (work: () => unknown) => work()): void {
  for (const name of EVENTS.map((type) => `on${type}`)) {
    Object.defineProperty(global, name, {
      configurable: true,
      get: () => asApp(() => Reflect.get(window, name)),
      set: (handler) => asApp(() => Reflect.set(window, name, handler)),
    })
  }
}
