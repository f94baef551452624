import type { SessionApp } from '@portico/shared/contract'

export const TIMEOUT_SECONDS = 15

/** Why a view cannot be shown. */
export type Failure =
  | { kind: 'timeout' | 'network' | 'protocol' | 'policy' | 'browser' }
  | { kind: 'cookies' | 'homeless' | 'unruly' | 'outdated' }
  | { kind: 'origin'; origin: string }
  | { kind: 'status'; status: number }
  | { kind: 'crash'; message: string }

export class LoadError extends Error {
  readonly failure: Failure

  constructor(failure: Failure, message: string) {
    super(message)
    this.failure = failure
  }
}

/** What Chrome and Firefox, Safari, and Vite say when a file does not arrive. */
const NOT_FETCHED = /dynamically imported module|module script failed|Unable to preload CSS/

export async function failureOf(error: unknown, release: SessionApp): Promise<Failure> {
  if (error instanceof LoadError) return error.failure
  const message = error instanceof Error ? error.message : String(error)
  if (!NOT_FETCHED.test(message)) return { kind: 'crash', message }

  // A failed import keeps its status to itself, so ask for the file again.
  const url = /https?:\/\/\S+/.exec(message)?.[0] ?? release.entry
  const options = { cache: 'no-store', signal: AbortSignal.timeout(3000) } as const
  const response = await fetch(url, options).catch(() => undefined)
  return response && !response.ok
    ? { kind: 'status', status: response.status }
    : { kind: 'network' }
}

export function inTime<Result>(work: Promise<Result>): Promise<Result> {
  const { promise: late, reject } = Promise.withResolvers<never>()
  const giveUp = (): void =>
    reject(new LoadError({ kind: 'timeout' }, 'The app did not answer in time.'))
  const timer = setTimeout(giveUp, TIMEOUT_SECONDS * 1000)
  return Promise.race([work, late]).finally(() => clearTimeout(timer))
}
