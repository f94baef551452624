import type { SignInStatus } from '@portico/shared/access'
import type { Services } from '../http/Routes.ts'
import { secondFactorOf } from '../secondFactor/factors.ts'
import { subjectOf } from '../sso/links.ts'
import { findClaimant } from './claimants.ts'

export async function signInStatusOf(services: Services, userId: number): Promise<SignInStatus> {
  const { db, settings } = services
  const { sso, passwordSignIn } = settings
  return {
    password: passwordSignIn && !!(await findClaimant(db, userId))?.passwordHash,
    secondFactor: await secondFactorOf(services, userId),
    sso: sso ? { provider: sso.name, subject: await subjectOf(db, sso, userId) } : null,
  }
}
