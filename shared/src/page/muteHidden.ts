import { getCurrentInstance, onUnmounted, type ComponentInternalInstance as Instance } from 'vue'
import { cause } from '../owners/callers.ts'
import { isHidden } from './isHidden.ts'
import { watchedBy } from './watched.ts'

const OF_THE_SHOWN_PAGE = /^(key(down|up|press)|copy|cut|paste|scroll)$/

/**
 * The component that is adding a listener of its own. A library may add one listener for all pages
 * as the first of them mounts, and that has to stay on.
 */
function componentAdding(target: EventTarget, type: string): Instance | undefined {
  const instance = OF_THE_SHOWN_PAGE.test(type) ? getCurrentInstance() : null
  // Its one listener for Escape serves every dialog.
  if (!instance || instance.type.name === 'ElFocusTrap') return undefined
  // VueUse adds it in a watcher of the target, which ends with the component.
  const isOwn = cause?.isPassing || watchedBy(instance).includes(target) || names(instance, type)
  return isOwn ? instance : undefined
}

function names(instance: Instance, type: string): boolean {
  const options = instance.type as Record<string, unknown>
  const parts = [...Object.values(options), ...Object.values(options['methods'] ?? {})]
  const code = parts.filter((part) => typeof part === 'function').join()
  return new RegExp(`["'\`]${type}["'\`]`).test(code)
}

/** Keeps keys and scrolling from the listeners that the components of a hidden view have added. */
export function muteHidden(): void {
  /** Several views may add the same function, which is still one listener. */
  const gates = new WeakMap<object, { gate: EventListener; roots: Set<Instance> }>()

  function gateFor(listener: EventListener, root: Instance): EventListener {
    const roots = gates.get(listener)?.roots ?? new Set()
    function gated(this: EventTarget, event: Event): void {
      const areHidden =
        roots.size > 0 && [...roots].every(({ vnode }) => isHidden(vnode.el as Node))
      if (!areHidden || !OF_THE_SHOWN_PAGE.test(event.type)) listener.call(this, event)
    }
    const gate = gates.get(listener)?.gate ?? gated
    if (!roots.has(root)) onUnmounted(() => roots.delete(root), root)
    gates.set(listener, { gate, roots: roots.add(root) })
    return gate
  }

  for (const target of [window, document, document.body] as EventTarget[]) {
    const { addEventListener: add, removeEventListener: remove } = target
    target.addEventListener = (type, listener, options) => {
      if (typeof listener !== 'function') return add.call(target, type, listener, options)
      const root = componentAdding(target, type)?.root
      const known = gates.get(listener)?.gate
      add.call(target, type, root ? gateFor(listener, root) : (known ?? listener), options)
    }
    target.removeEventListener = (type, listener, options) => {
      const known = listener && gates.get(listener)
      if (known) remove.call(target, type, known.gate, options)
      remove.call(target, type, listener, options)
    }
  }
}
