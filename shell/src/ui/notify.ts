import { ElMessage } from 'element-plus'

/** An app with its own Element Plus counts z-indexes by itself, and could cover the shell's popups. */
export const ON_TOP = 'portico-on-top'

export function notify(message: string): void {
  ElMessage.warning({
    message,
    grouping: true,
    showClose: true,
    duration: 5000,
    customClass: ON_TOP,
  })
}
