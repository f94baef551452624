import { ApiError } from '@portico/shared'
import { useConfirm } from '../records/useConfirm.ts'

/** Forms and lists do not show it. An editor would take a cancelled call for one that may have arrived. */
export function declined(action: string): ApiError {
  return Object.assign(new ApiError('invalid', action), { reported: true })
}

/** Returns what asks before a write, if there is anything to say. A no rejects. */
export function useRequireYes(): (action: string, lines: string[]) => Promise<void> {
  const confirm = useConfirm()
  return async (action, lines) => {
    if (lines.length > 0 && !(await confirm(action, lines.join('\n\n')))) throw declined(action)
  }
}
