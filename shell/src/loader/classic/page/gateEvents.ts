import { divertMethod, divertProperty } from './divert.ts'
import type { Tenant } from './tenants.ts'

type Listener = EventListenerOrEventListenerObject
type Handler = ((event: Event) => unknown) | null | undefined

/** What only the page on screen hears. */
const EVENTS = ['keydown', 'keyup', 'keypress', 'copy', 'cut', 'paste', 'scroll', 'resize']

const gates = new WeakMap<Listener, EventListener>()

/** Keeps those events from the listeners and `on…` handlers that hidden apps have on `target`. */
export function gateEvents(target: EventTarget): void {
  divertMethod(target, 'addEventListener', (tenant, args: [string, Listener, unknown], real) => {
    const [type, listener, options] = args
    return real(
      type,
      listener && EVENTS.includes(type) ? gate(tenant, listener) : listener,
      options,
    )
  })
  const remove = target.removeEventListener
  target.removeEventListener = (type, listener, options) => {
    remove.call(target, type, listener, options)
    remove.call(target, type, (listener && gates.get(listener)) ?? null, options)
  }

  for (const type of EVENTS) {
    const handlers = new Map<Tenant, Handler>()
    divertProperty(target, `on${type}`, {
      get: (tenant) => handlers.get(tenant) ?? null,
      set(tenant, handler: Handler) {
        if (!handlers.has(tenant)) relay(target, type, tenant.visible, () => handlers.get(tenant))
        handlers.set(tenant, handler)
      },
    })
  }
}

/** A sandbox keeps `window.onresize` and the like to itself, where the browser never looks. */
export function relayHandlers(global: Window, visible: () => boolean, signal?: AbortSignal): void {
  for (const type of EVENTS) {
    Object.defineProperty(global, `on${type}`, { value: null, writable: true, configurable: true })
    relay(window, type, visible, () => Reflect.get(global, `on${type}`), signal)
  }
}

function relay(
  target: EventTarget,
  type: string,
  visible: () => boolean,
  handler: () => Handler,
  signal?: AbortSignal,
): void {
  const call = (event: Event): void => {
    if (visible() && handler()?.call(target, event) === false) event.preventDefault()
  }
  EventTarget.prototype.addEventListener.call(target, type, call, signal && { signal })
}

function gate(tenant: Tenant, listener: Listener): EventListener {
  function gated(this: EventTarget, event: Event): void {
    if (!tenant.visible()) return
    if (typeof listener === 'function') listener.call(this, event)
    else listener.handleEvent(event)
  }
  if (!gates.has(listener)) gates.set(listener, gated)
  return gates.get(listener) as EventListener
}
