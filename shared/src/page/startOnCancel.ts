/**
 * Puts the focus on the safe button of the message box that `content` has just been mounted in.
 * Element Plus focuses either the dangerous button or the box, and checks at once that it has.
 */
export function startOnCancel(content: { el: unknown }): void {
  const box = (content.el as HTMLElement).closest('.el-message-box')
  const focus = () => box?.querySelector<HTMLElement>('.el-message-box__btns button')?.focus()
  box?.addEventListener('focus', () => queueMicrotask(focus), { once: true })
}
