import { ElMessageBox } from 'element-plus'
import { h } from 'vue'
import { startOnCancel } from '../../page/startOnCancel.ts'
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
