import type { SsoOutcome } from '@portico/shared/access'

/** The browser is told the outcome. The message is for the audit trail, and holds no token. */
export class SsoFailure extends Error {
  override readonly name = 'SsoFailure'
  readonly outcome: SsoOutcome

  constructor(outcome: SsoOutcome, message: string) {
    super(message)
    this.outcome = outcome
  }
}
