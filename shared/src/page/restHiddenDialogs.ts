import { onUnmounted, toRaw, type ComponentInternalInstance as Instance } from 'vue'

/** Every copy of Vue in a page tells each of these which component it is about to run. */
declare const __VUE_INSTANCE_SETTERS__: ((instance: Instance | null) => void)[]

let isOn = false

/**
 * Element Plus gives Escape and the focus to the dialog that opened last, wherever that is. So the
 * focus trap of a dialog, drawer or message box reads `trapped` as false while its tab is hidden.
 * A message box is in no app's tree, where a mixin could reach it.
 */
export function restHiddenDialogs(): void {
  if (isOn) return
  isOn = true
  const traps = new Set<Instance>()

  __VUE_INSTANCE_SETTERS__.push((trap) => {
    if (trap?.type.name !== 'ElFocusTrap' || trap.subTree || traps.has(trap)) return
    let { trapped } = trap.props
    traps.add(trap)
    onUnmounted(() => traps.delete(trap), trap)
    Object.defineProperty(toRaw(trap.props), 'trapped', {
      get: () =>
        trapped && !trap.subTree?.el?.['parentElement']?.closest('.portico-away,[data-popups=""]'),
      set: (value) => value === traps || (trapped = value),
    })
  })

  // Assigning what the setter ignores makes Vue read the prop again.
  new MutationObserver(() => traps.forEach(({ props }) => (props['trapped'] = traps))).observe(
    document.body,
    { subtree: true, attributeFilter: ['data-popups'] },
  )
}
