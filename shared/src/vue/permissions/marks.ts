import type { VNode } from 'vue'

const HIDDEN = 'data-portico-hidden'
const BLOCKED = 'data-portico-blocked'

let sheet: CSSStyleSheet | undefined

/**
 * Attributes leave `style` to `v-show` and the element's own bindings. Their sheet is constructed
 * because the policy of a 0.1.0 portal refuses a `<style>` element.
 */
function mark(element: Element, attribute: string, on: boolean): void {
  element.toggleAttribute(attribute, on)
  if (!on || sheet) return
  sheet = new CSSStyleSheet()
  sheet.replaceSync(
    `[${HIDDEN}] { display: none !important } [${BLOCKED}] { opacity: 0.5 !important }`,
  )
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
}

/** Whether the template itself sets a boolean attribute, which must outlast our own use of it. */
export function setsOwn(vnode: VNode, attribute: 'disabled' | 'inert'): boolean {
  const value: unknown = vnode.props?.[attribute]
  return value === '' || Boolean(value)
}

export function isFormControl(element: Element): boolean {
  return element.matches('button, fieldset, input, optgroup, option, select, textarea')
}

export function setHidden(element: Element, hidden: boolean): void {
  mark(element, HIDDEN, hidden)
}

/** Greys an element out and keeps mouse and keyboard from it and from all that it contains. */
export function setBlocked(element: Element, vnode: VNode, blocked: boolean): void {
  if (!blocked && !element.hasAttribute(BLOCKED)) return
  mark(element, BLOCKED, blocked)
  element.toggleAttribute('inert', blocked || setsOwn(vnode, 'inert'))
}
