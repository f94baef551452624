/** Why a call could not be verified. Answer the call with its `status`. */
export class CallerError extends Error {
  override readonly name = 'CallerError'
  /** 401 for a missing or bad token, 403 for a lookup that is not allowed, 503 when the portal could not be asked. */
  readonly status: 401 | 403 | 503

  constructor(status: CallerError['status'], message: string, options?: ErrorOptions) {
    super(message, options)
    this.status = status
  }
}
