/** Followed by a `SignInProblem`, it is the `type` of a problem. */
export const PROBLEM_PREFIX = 'urn:portico:'

/** The refusals around signing in that a client acts on, or puts in its own words. */
export type SignInProblem =
  | 'captcha'
  | 'wait'
  | 'new-password'
  | 'password-expired'
  | 'password-wrong'
  | 'password-common'
  | 'password-context'
  | 'password-same'
  | 'code'
  | 'code-wrong'
  | 'second-factor-setup'
  | 'sign-in-again'
  | 'sso-unavailable'
  | 'sso-failed'

/** The `sso` parameter of the URL that a browser comes back to from the provider. */
export type SsoOutcome = 'verified' | 'linked' | 'failed' | 'unavailable' | 'unknown' | 'taken'

export interface SignInMethods {
  password: boolean
  /** The provider's name, when single sign-on is set up. */
  sso: string | null
  /** Present when people sign in with their accounts at the company's back end. */
  backend?: true | undefined
}

export interface BackendCaptcha {
  id: string
  /** A `data:` URL. */
  image: string
}

export interface SecondFactorSetup {
  secret: string
  /** For the QR code. */
  uri: string
  recoveryCodes: string[]
}

export interface ListedSession {
  id: string
  /** Whether it is the caller's own. */
  current: boolean
  method: 'password' | 'sso' | 'backend'
  secondFactor: boolean
  address: string
  /** The browser and its system, such as `Firefox · Linux`. */
  device: string
  createdAt: string
  usedAt: string
}

/** How a user can sign in. */
export interface SignInStatus {
  password: boolean
  secondFactor: { enabled: boolean; required: boolean; recoveryCodesLeft: number }
  /** Null when single sign-on is not set up, and for the back end's people. */
  sso: { provider: string; subject: string | null } | null
}
