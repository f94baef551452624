export const MODAL = '.el-overlay, dialog:modal'
export const POPUPS =
  '.el-popper, .el-message, .el-notification, [role=dialog], [role=listbox], [role=menu]'

export function shownOf(selector: string): Element[] {
  return [...document.querySelectorAll(selector)].filter((one) => one.getClientRects().length > 0)
}

/** Closes menus and selects, which hear no click that lands outside their frame. */
export function clickOutside(): void {
  for (const type of ['pointerdown', 'mousedown', 'mouseup', 'click']) {
    document.body.dispatchEvent(new MouseEvent(type, { bubbles: true, detail: 1 }))
  }
}
