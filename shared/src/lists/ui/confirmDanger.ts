import { ElMessageBox } from 'element-plus'

interface Question {
  text: string
  /** Names both the box and the button that goes ahead. */
  action: string
  cancel: string
}

/** In a file of its own, so that a list loads the message box only when it first asks. */
export function confirmDanger({ text, action, cancel }: Question): Promise<boolean> {
  return ElMessageBox.confirm(text, {
    title: action,
    confirmButtonText: action,
    confirmButtonType: 'danger',
    cancelButtonText: cancel,
  }).then(
    () => true,
    () => false,
  )
}
