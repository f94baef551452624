export const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex]'

/** Whether it is on screen, and not disabled. */
export function isUsable(element: Element | null | undefined): element is HTMLElement {
  if (!element?.isConnected || element.closest('.portico-away, [inert], :disabled')) return false
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible'
}

/** The first stop of the Tab key in `parent`. */
export function firstControlIn(parent: Element): HTMLElement | undefined {
  const controls = [...parent.querySelectorAll<HTMLElement>(CONTROLS)]
  return controls.find((control) => control.tabIndex >= 0 && isUsable(control))
}

/** Gives any element the focus. One that is no control can take it until it loses it. */
export function putFocus(element: HTMLElement): void {
  // After `frame.focus()`, Chrome names it as the active element even once another has the focus.
  if (element instanceof HTMLIFrameElement) return element.contentWindow?.focus()
  if (!element.matches(CONTROLS) && !element.isContentEditable) {
    element.tabIndex = -1
    element.toggleAttribute('data-focus-rest', true)
    const restore = (): void => {
      for (const name of ['tabindex', 'data-focus-rest']) element.removeAttribute(name)
    }
    element.addEventListener('blur', restore, { once: true })
  }
  element.focus({ preventScroll: true })
}
