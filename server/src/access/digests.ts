import { hash } from 'node:crypto'
import { permissionsOf, scopeOfCode } from '@portico/shared/access'
import type { AppGrants, Grants, Scope } from '@portico/shared/access'
import type { Actor } from './admit.ts'
import { memo } from './memo.ts'

const digests = memo<Grants, string>(10_000)

/** Changes when the caller's roles, codes or scopes do. */
export function sessionDigestOf(actor: Actor): string {
  const { access, grants, user } = actor
  return digests(
    grants,
    user.departmentId,
    () => describe(actor, permissionsOf(access, grants)).digest,
  )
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
