import { ElMessage } from 'element-plus'

/** An app with its own Element Plus counts z-indexes by itself, and could cover the shell's popups. */
export const ON_TOP = 'portico-on-top'

export function notify(message: string, duration = 5000): void {
  ElMessage.warning({
    message,
    grouping: true,
    showClose: true,
    duration,
    customClass: ON_TOP,
  })
}
