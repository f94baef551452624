import type { Words } from '../../contract/protocol.ts'
import { ApiError } from './ApiError.ts'
import { answeredWith } from './refusal.ts'

/** Rejects with a failure that no server has worded, in the portal's language. */
export function translateFailure(error: unknown, words: Words | undefined): never {
  if (error instanceof ApiError && words) {
    const { kind, status = 0, message } = error
    if (kind === 'network' || kind === 'timeout') error.message = words.api[kind] ?? message
    else if (message === answeredWith(status))
      error.message = answeredWith(status, words.api['status'])
  }
  throw error
}
