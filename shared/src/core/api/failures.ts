import { isAxiosError, isCancel, type AxiosResponse } from 'axios'
import { ApiError } from './ApiError.ts'
import { noAnswer, refusal } from './refusal.ts'

/** A reply's JSON, even when the call asked for a file and got an error instead. */
export async function bodyOf({ data, headers }: AxiosResponse<unknown>): Promise<unknown> {
  const isFile = data instanceof Blob || data instanceof ArrayBuffer
  if (!isFile || !/[/+]json\b/.test(String(headers['content-type']))) return data
  return new Response(data).json().catch(() => data)
}

export async function toApiError(cause: unknown): Promise<ApiError> {
  if (isCancel(cause)) return new ApiError('cancelled', 'The call was cancelled.', { cause })
  // Anything else is a fault in the caller's own interceptor or transform.
  if (!isAxiosError(cause)) throw cause
  if (cause.response) return refusal(cause.response.status, await bodyOf(cause.response), cause)
  return noAnswer(cause.code === 'ETIMEDOUT' ? 'timeout' : 'network', cause)
}
