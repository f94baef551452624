import { PROBLEM_PREFIX, type SignInProblem } from '@portico/shared/access'
import { Refusal } from '../http/Refusal.ts'

const PROBLEMS: Record<SignInProblem, [status: number, message: string]> = {
  captcha: [429, 'There were several failed attempts. Solve the captcha and send it along.'],
  wait: [429, 'There were too many failed attempts. Wait before the next one.'],
  'new-password': [401, 'This password works only once. Send it again with a newPassword.'],
  'password-expired': [401, 'This password has expired. Ask an administrator for another.'],
  'password-wrong': [400, 'This is not your current password.'],
  'password-common': [400, 'This password is too common. Choose another.'],
  'password-context': [400, 'This is too close to a name that others know. Choose another.'],
  'password-same': [400, 'Choose a password other than the current one.'],
  code: [401, 'Send this again with a code from your authenticator, or a recovery code.'],
  'code-wrong': [400, 'This code is wrong, or has been used.'],
  'second-factor-setup': [401, 'Add this secret to an authenticator, and send a code from it.'],
  'sign-in-again': [403, 'This needs a recent sign-in. Sign in again first.'],
  'sso-unavailable': [503, 'The identity provider cannot be reached.'],
  'sso-failed': [401, 'This single sign-on has expired. Start again.'],
}

/** A refusal with a problem `type`, and with the `members` that the next step needs. */
export class SignInRefusal extends Refusal {
  constructor(problem: SignInProblem, { field, ...members }: Members = {}) {
    super(...PROBLEMS[problem], field)
    this.members = { type: PROBLEM_PREFIX + problem, ...members }
  }
}

interface Members {
  field?: string
  [member: string]: unknown
}
