import type { Author } from '../../../access/actors/author.ts'
import { ENGLISH } from '../../../platform/i18n/language.ts'
import type { Phrase } from '../../../platform/i18n/message.ts'

/** The `sso` parameter of the URL that a browser comes back to from the provider. */
export type SsoOutcome =
  | 'verified'
  | 'linked'
  | 'failed'
  | 'unavailable'
  | 'unknown'
  | 'taken'
  | 'incomplete'

/** The browser is told the outcome. The reason is for the audit trail, and holds no token. */
export class SsoFailure extends Error {
  override readonly name = 'SsoFailure'
  readonly outcome: SsoOutcome
  readonly reason: Phrase
  /** Whose sign-in it was, where the provider has vouched for that. */
  readonly user: Author['user']

  constructor(outcome: SsoOutcome, reason: Phrase, user?: Author['user']) {
    super(ENGLISH.word(reason))
    this.reason = reason
    this.outcome = outcome
    this.user = user
  }
}
