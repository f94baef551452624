export const MODAL = '.el-overlay, dialog:modal'
export const POPUPS =
  '.el-popper, .el-message, .el-notification, [role=dialog], [role=listbox], [role=menu]'

export function shownOf(selector: string): Element[] {
  return [...document.querySelectorAll(selector)].filter((one) => one.getClientRects().length > 0)
}
