import { ElMessageBox } from 'element-plus'
import { h, type VNode } from 'vue'
import type { Question } from './confirmDanger.ts'

export function askInBox({ text, action, cancel, title = action }: Question): Promise<boolean> {
  const style = { whiteSpace: 'pre-line', overflowWrap: 'anywhere' }
  return ElMessageBox.confirm(h('p', { style, onVnodeMounted: startOnCancel }, text), {
    title,
    autofocus: false,
    confirmButtonText: action,
    confirmButtonType: 'danger',
    cancelButtonText: cancel,
  }).then(
    () => true,
    () => false,
  )
}

/** Element Plus focuses either the dangerous button or the box, and checks at once that it has. */
function startOnCancel({ el }: VNode): void {
  const box = (el as HTMLElement).closest('.el-message-box')
  const focus = () => box?.querySelector<HTMLElement>('.el-message-box__btns button')?.focus()
  box?.addEventListener('focus', () => queueMicrotask(focus), { once: true })
}
