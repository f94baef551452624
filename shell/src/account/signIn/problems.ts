import {
  PROBLEM_PREFIX,
  type SecondFactorSetup,
  type SignInProblem,
} from '@portico/shared/contract'
import type { ApiError } from '@portico/shared/host'
import type { Challenge } from 'altcha-lib'

interface Problem {
  name?: SignInProblem
  challenge?: Challenge
  setup?: SecondFactorSetup
  retryAfter?: number
  /** Stands in for a password and the back end's captcha, which works only once. */
  ticket?: string
}

export type Translate = (key: string, values: Record<string, unknown>) => string

export function problemOf({ body }: ApiError): Problem {
  const { type, ...members } = Object(body) as Problem & { type?: string }
  const isOurs = type?.startsWith(PROBLEM_PREFIX)
  return isOurs ? { ...members, name: type?.slice(PROBLEM_PREFIX.length) as SignInProblem } : {}
}

/** A refusal in the user's language, where we have words for it. */
export function describeRefusal(refusal: ApiError, t: Translate): string {
  const { name, retryAfter = 0 } = problemOf(refusal)
  if (name) return t(`account.problems.${name}`, { minutes: Math.ceil(retryAfter / 60) })
  if (refusal.kind === 'unauthorized') return t('signIn.wrong', {})
  if (refusal.kind === 'network' || refusal.kind === 'timeout') return t('signIn.unreachable', {})
  const { password, newPassword } = refusal.fields
  return (newPassword ?? password) ? t('account.problems.length', {}) : refusal.message
}
