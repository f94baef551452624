import { hash } from 'node:crypto'
import { permissionsOf, scopeOfCode } from '@portico/shared/access'
import type { AppGrants, Grants, Scope } from '@portico/shared/access'
import type { Actor } from './admit.ts'

// A change of the model makes new `Grants`, which empties this.
const sessionDigests = new WeakMap<Grants, Map<number | null, string>>()

/** Changes when the caller's roles, codes or scopes do. */
export function sessionDigestOf(actor: Actor): string {
  const { access, grants, user } = actor
  const byDepartment = sessionDigests.get(grants) ?? new Map<number | null, string>()
  const digest =
    byDepartment.get(user.departmentId) ?? describe(actor, permissionsOf(access, grants)).digest
  sessionDigests.set(grants, byDepartment.set(user.departmentId, digest))
  return digest
}

export function appGrantsOf(actor: Actor, app: string): AppGrants {
  const nodes = [...actor.grants.nodes.values()].filter((node) => node.app === app)
  return describe(actor, [...new Set(nodes.flatMap(({ code }) => code ?? []))].sort())
}

function describe({ access, grants, user }: Actor, held: string[]): AppGrants {
  const roles = grants.roles.map(({ key }) => key)
  const codes: Record<string, Scope> = {}
  for (const code of held) {
    const scope = scopeOfCode(access, grants, code, user.departmentId)
    if (scope) codes[code] = scope
  }
  return { digest: hash('sha256', JSON.stringify([roles, codes]), 'base64url'), roles, codes }
}
