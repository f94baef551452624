import { isAxiosError, isCancel, type AxiosResponse } from 'axios'
import { ENGLISH_FAILURES } from '../words/english.ts'
import { ApiError, type ApiErrorKind } from './ApiError.ts'

const KINDS: Record<number, ApiErrorKind> = {
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not-found',
  409: 'conflict',
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** A reply's JSON, even when the call asked for a file and got an error instead. */
export async function bodyOf({ data, headers }: AxiosResponse<unknown>): Promise<unknown> {
  const isFile = data instanceof Blob || data instanceof ArrayBuffer
  if (!isFile || !/[/+]json\b/.test(String(headers['content-type']))) return data
  return new Response(data).json().catch(() => data)
}

export function answeredWith(status: number, message = ENGLISH_FAILURES.status): string {
  return message.replace('{status}', String(status))
}

/** Reads an RFC 9457 problem, or the `msg` or `message` of other back ends. */
export function refusal(status: number, body: unknown, cause?: unknown): ApiError {
  const { detail, msg, message, title, errors } = isRecord(body) ? body : {}
  const text = [detail, msg, message, title].find((part) => typeof part === 'string' && part)
  const kind = KINDS[status] ?? (status >= 400 && status < 500 ? 'invalid' : 'server')
  const fields: Record<string, string> = {}
  for (const error of Array.isArray(errors) ? errors.filter(isRecord) : []) {
    if (typeof error['field'] === 'string') fields[error['field']] ??= String(error['message'])
  }
  return new ApiError(kind, String(text ?? answeredWith(status)), { status, fields, body, cause })
}

export async function toApiError(cause: unknown): Promise<ApiError> {
  if (isCancel(cause)) return new ApiError('cancelled', 'The call was cancelled.', { cause })
  // Anything else is a fault in the caller's own interceptor or transform.
  if (!isAxiosError(cause)) throw cause
  if (cause.response) return refusal(cause.response.status, await bodyOf(cause.response), cause)
  return cause.code === 'ETIMEDOUT'
    ? new ApiError('timeout', ENGLISH_FAILURES.timeout, { cause })
    : new ApiError('network', ENGLISH_FAILURES.network, { cause })
}
