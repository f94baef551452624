import { h } from 'vue'
import { ON_TOP } from './notify.ts'

export interface Question {
  title: string
  /** What will be lost, a paragraph each. */
  lines: string[]
  /** The button that goes ahead. */
  action: string
  cancel: string
}

/** Asks before something is taken away. The focus starts on the safe button. */
export async function ask({ title, lines, action, cancel }: Question): Promise<boolean> {
  const box = await import('./messageBox.ts').catch(() => undefined)
  if (!box) return confirm(lines.join('\n'))
  const style = { display: 'grid', gap: '8px', overflowWrap: 'anywhere' }
  const paragraphs = lines.map((line) => h('p', line))
  const message = h('div', { style, onVnodeMounted: box.startOnCancel }, paragraphs)
  return box.ElMessageBox.confirm(message, title, {
    autofocus: false,
    modalClass: ON_TOP,
    confirmButtonText: action,
    confirmButtonType: 'danger',
    cancelButtonText: cancel,
  }).then(
    () => true,
    () => false,
  )
}
