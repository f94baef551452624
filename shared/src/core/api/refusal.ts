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

export function noAnswer(kind: 'timeout' | 'network', cause: unknown): ApiError {
  return new ApiError(kind, ENGLISH_FAILURES[kind], { cause })
}
