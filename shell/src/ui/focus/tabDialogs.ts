import { firstControlIn, isUsable, putFocus } from './elements.ts'

/** What belongs to no tab: the shell's questions, and the popups of widgets outside pages. */
const NO_TABS = '.portico-on-top, .portico-popups:not(.portico-in-tab)'
/** While it fades, by the classes of Vue's transitions. */
const CLOSING = '[class*="-leave-active"]'

function heightOf(element: Element | null): number {
  if (!element) return 0
  return Math.max(Number(getComputedStyle(element).zIndex) || 0, heightOf(element.parentElement))
}

/** The topmost dialog, drawer or message box on screen, if that is a tab's. */
export function tabDialog(): HTMLElement | undefined {
  const top = [...document.querySelectorAll('[aria-modal=true]')]
    .filter(isUsable)
    .filter((dialog) => !dialog.closest(CLOSING))
    .sort((a, b) => heightOf(a) - heightOf(b))
    .at(-1)
  return top?.closest(NO_TABS) ? undefined : top
}

interface Surroundings {
  /** Shift+Tab goes on from here to the tab bar. Nothing while no tab is on screen. */
  start(): HTMLElement | null | undefined
  /** Whether an element is the shell's, and so not under a tab's mask. */
  isShells(element: Element): boolean
}

/**
 * A library's dialog takes the whole window for its own. This lets the focus leave it for the
 * shell, by pointer or by Shift+Tab from its first control, and leads it back past the masked page.
 * Returns what ends it.
 */
export function shareFocusWithDialogs({ start, isShells }: Surroundings): () => void {
  const ending = new AbortController()
  const options = { capture: true, signal: ending.signal }
  const dialog = (): HTMLElement | undefined => (start() ? tabDialog() : undefined)
  const isOutside = (target: unknown): target is Element =>
    target instanceof Element && (target === start() || isShells(target))

  function onKey(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event
    // That Escape is for a flyout or the search.
    if (key === 'Escape' && isOutside(target) && !target.closest('[data-app]') && dialog()) {
      if (target !== start()) event.stopPropagation()
    }
    const open = key === 'Tab' && shiftKey && dialog()
    if (!open || !(target instanceof Element) || !open.contains(target)) return
    const first = firstControlIn(open)
    const isFirst = !first || first === target || target.contains(first)
    const from = start()
    if (!isFirst || !from) return
    event.stopPropagation()
    putFocus(from)
  }

  function leadIn(): void {
    const [open, active] = [dialog(), document.activeElement]
    if (!open || !active || open.contains(active) || open.closest('.is-penetrable')) return
    if (!document.hasFocus() || isShells(active)) return
    if (active.closest(`${NO_TABS}, .el-popper, iframe`)) return
    // What the pointer has reached is not under the mask.
    if (active === start() || !active.matches(':hover')) putFocus(firstControlIn(open) ?? open)
  }

  function onFocus({ relatedTarget: from }: FocusEvent): void {
    // By then a dialog that gives back the focus as it closes has begun to fade.
    if (!from || isOutside(from)) setTimeout(leadIn)
  }

  // By these two, Element Plus and element-ui would take the focus back.
  function hide(event: FocusEvent): void {
    const to = event.type === 'focus' ? event.target : event.relatedTarget
    const isWidgets = event.target instanceof Element && event.target.closest('header [data-app]')
    if (isOutside(to) && !isWidgets && dialog()) event.stopPropagation()
  }

  addEventListener('keydown', onKey, options)
  addEventListener('focusin', onFocus, options)
  addEventListener('focusout', hide, options)
  addEventListener('focus', hide, options)
  return () => ending.abort()
}
