import { ApiError } from '@portico/shared'
import { ElMessage } from 'element-plus'

/** Tells the user why a call failed, unless the shell already has. */
export function showError(error: unknown): void {
  if (!(error instanceof ApiError)) throw error
  if (!error.reported) ElMessage.error(error.message)
}
