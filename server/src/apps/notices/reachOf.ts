import { NO_ROWS, scopeOfCode, type Grants } from '@portico/shared/access'
import { holdsCode, type Scope } from '@portico/shared/contract'
import type { Actor } from '../../access/actors/admit.ts'
import { memo } from '../../access/model/memo.ts'

const scopes = memo<Grants, Scope | null>(500)
const backendCodes = memo<object, Set<string>>(1)

/** The rows that a user reaches with a code of an app, or null if they lack the code or the app. */
export function reachOf(actor: Actor, app: string, code: string): Scope | null {
  const { access, grants, snapshot } = actor
  const { backend, departmentId } = actor.user
  if (!grants.apps.has(app)) return null
  if (snapshot.apps.get(app)?.backend) {
    const held = backend && backendCodes(backend, null, () => new Set(backend.codes))
    return held && holdsCode(held, code) ? NO_ROWS : null
  }
  const find = () => scopeOfCode(access, grants, code, departmentId) ?? null
  return scopes(grants, `${departmentId} ${code}`, find)
}
