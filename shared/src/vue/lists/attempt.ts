import { ElMessage } from 'element-plus'
import { ApiError } from '../../core/api/ApiError.ts'

/**
 * Runs a call that has no form to show its failure in, and resolves to whether it succeeded. The
 * user is shown `done`, or why it failed. Anything but an `ApiError` is a bug, and is thrown on.
 */
export async function attempt(work: () => Promise<unknown>, done?: string): Promise<boolean> {
  try {
    await work()
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    if (!error.reported && error.kind !== 'cancelled') {
      ElMessage.error({ message: error.message, duration: 8000, showClose: true })
    }
    return false
  }
  if (done) ElMessage.success(done)
  return true
}
