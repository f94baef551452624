import { getCurrentInstance } from 'vue'

const OF_THE_SHOWN_PAGE = /^(key(down|up|press)|copy|cut|paste|scroll)$/

/**
 * The view whose component is adding a listener of its own, which is so if its code names the event.
 * A library may add one listener for all pages as the first of them mounts, and that has to stay on.
 */
function viewAdding(type: string): string | undefined {
  const instance = OF_THE_SHOWN_PAGE.test(type) ? getCurrentInstance() : null
  if (!instance) return undefined
  const options = instance.type as Record<string, unknown>
  const parts = [...Object.values(options), ...Object.values(options['methods'] ?? {})]
  const code = parts.filter((part) => typeof part === 'function').join()
  const isOwn = new RegExp(`["'\`]${type}["'\`]`).test(code)
  // Its one listener for Escape serves every dialog.
  if (!isOwn || options['name'] === 'ElFocusTrap') return undefined
  return instance.appContext.config.idPrefix
}

/** Keeps keys and scrolling from the listeners that the components of a hidden view have added. */
export function muteHidden(isHidden: (view: string) => boolean): void {
  /** Several views may add the same function, which is still one listener. */
  const gates = new WeakMap<object, { gate: EventListener; views: Set<string> }>()

  function gateFor(listener: EventListener, view: string): EventListener {
    const views = gates.get(listener)?.views ?? new Set()
    const gate: EventListener =
      gates.get(listener)?.gate ??
      function (this: EventTarget, event) {
        const isMuted = OF_THE_SHOWN_PAGE.test(event.type) && [...views].every(isHidden)
        if (!isMuted) listener.call(this, event)
      }
    gates.set(listener, { gate, views: views.add(view) })
    return gate
  }

  for (const target of [window, document, document.body] as EventTarget[]) {
    const { addEventListener: add, removeEventListener: remove } = target
    target.addEventListener = (type, listener, options) => {
      if (typeof listener !== 'function') return add.call(target, type, listener, options)
      const view = viewAdding(type)
      const known = gates.get(listener)?.gate
      add.call(target, type, view ? gateFor(listener, view) : (known ?? listener), options)
    }
    target.removeEventListener = (type, listener, options) => {
      const known = listener && gates.get(listener)
      if (known) remove.call(target, type, known.gate, options)
      remove.call(target, type, listener, options)
    }
  }
}
