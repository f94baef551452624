import type { SignInStatus } from '@portico/shared/contract'
import { signsInAtBackend } from '../../organisation/users/backendPeople.ts'
import { findClaimant } from '../../organisation/users/claimants.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { subjectOf } from '../providers/oidc/links.ts'
import { secondFactorOf } from '../secondFactor/factors.ts'

export async function signInStatusOf(services: Services, userId: number): Promise<SignInStatus> {
  const { db, settings } = services
  const { sso, passwordSignIn } = settings
  const mayLink = sso && !(await signsInAtBackend(db, userId))
  return {
    password: passwordSignIn && !!(await findClaimant(db, userId))?.passwordHash,
    secondFactor: await secondFactorOf(services, userId),
    sso: mayLink ? { provider: sso.name, subject: await subjectOf(db, sso, userId) } : null,
  }
}
