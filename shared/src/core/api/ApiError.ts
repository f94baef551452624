export type ApiErrorKind =
  | 'invalid'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'server'
  | 'network'
  | 'timeout'
  | 'cancelled'

interface ApiErrorOptions extends ErrorOptions {
  status?: number
  fields?: Record<string, string>
  body?: unknown
}

/** The only error that an API call rejects with. */
export class ApiError extends Error {
  override readonly name = 'ApiError'
  readonly kind: ApiErrorKind
  /** The HTTP status, or the `code` of an envelope. Absent when no answer came. */
  readonly status: number | undefined
  /** What is wrong with each refused field, by its dotted path. */
  readonly fields: Record<string, string>
  /** The reply as the back end sent it. */
  readonly body: unknown
  /** The shell has already told the user, so the page need not. */
  reported = false

  constructor(kind: ApiErrorKind, message: string, options: ApiErrorOptions = {}) {
    super(message, options)
    this.kind = kind
    this.status = options.status
    this.fields = options.fields ?? {}
    this.body = options.body
  }
}
