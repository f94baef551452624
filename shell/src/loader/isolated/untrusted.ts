// Reads what a frame has sent, which can be anything at all.
import { ERROR_LIMITS } from '@portico/shared/contract'
import type { ErrorReport } from '@portico/shared/uncaught'
import { sameSitePath } from '../../state/session/sameSitePath.ts'
import { LoadError } from '../release/failure.ts'

const MAX_TEXT = 300
const MAX_URL = 8000
const MAX_STEPS = 50
export const MAX_PIXELS = 200_000
const PLAIN_FAILURES = ['timeout', 'network', 'protocol', 'cookies'] as const

export function textOf(value: unknown, length = MAX_TEXT): string {
  return typeof value === 'string' ? value.slice(0, length) : ''
}

export function pixelsOf(value: unknown): number {
  return typeof value === 'number' && value > 0 ? Math.min(Math.ceil(value), MAX_PIXELS) : 0
}

/** Through the history. The browser would take a fraction for 0, and reload the portal. */
export function stepsOf(value: unknown): number | undefined {
  const isWhole = typeof value === 'number' && Number.isInteger(value)
  return isWhole && value !== 0 && Math.abs(value) <= MAX_STEPS ? value : undefined
}

export function urlOf(value: unknown): string {
  const url = sameSitePath(value)
  if (url && url.length <= MAX_URL) return url
  throw new TypeError(`"${textOf(value)}" is not a path of this portal.`)
}

export function errorOf(failure: unknown): LoadError {
  const { kind, status, message } = Object(failure) as Record<string, unknown>
  const plain = PLAIN_FAILURES.find((known) => known === kind)
  const about = 'An isolated app has failed. Its frame has logged why.'
  if (plain) return new LoadError({ kind: plain }, about)
  if (kind === 'status')
    return new LoadError({ kind, status: Math.trunc(Number(status)) % 1000 || 0 }, about)
  return new LoadError({ kind: 'crash', message: textOf(message) }, about)
}

export function reportIn(error: unknown): ErrorReport {
  const { message, stack } = Object(error) as Record<string, unknown>
  return { message: textOf(message), stack: textOf(stack, ERROR_LIMITS.stack) }
}
