import type { Snapshot } from '../access/loadSnapshot.ts'
import type { SsoSettings } from './settings.ts'

interface Placement {
  roles: string[]
  departmentId: number | null
}

/**
 * Where the provider's claims put a user. The provider decides the roles that the mapping names, and
 * admins the others. A claim that is missing or unknown gives nothing.
 */
export function mapClaims(
  sso: SsoSettings,
  { roles, departments }: Snapshot,
  claims: Record<string, unknown>,
  stored: Placement,
): Placement {
  const managed = new Set([...sso.roles.values()].flat())
  const given = valuesOf(claims, sso.rolesClaim).flatMap((value) => sso.roles.get(value) ?? [])
  const kept = stored.roles.filter((key) => !managed.has(key))
  const mapped = [...new Set([...kept, ...given.filter((key) => roles.has(key))])]
  if (sso.departmentClaim === undefined) return { roles: mapped, departmentId: stored.departmentId }

  const [wanted] = valuesOf(claims, sso.departmentClaim)
  // Never by name, which anyone who edits a department can choose.
  const department = [...departments.values()].find(({ externalId }) => externalId === wanted)
  const takesThem = department && (department.enabled || department.id === stored.departmentId)
  return { roles: mapped, departmentId: takesThem ? department.id : null }
}

/** A claim's name may hold dots, as a URL does, or be a path such as `realm_access.roles`. */
function valuesOf(claims: Record<string, unknown>, name: string): string[] {
  const value =
    claims[name] ?? name.split('.').reduce<unknown>((at, key) => Object(at)[key], claims)
  return [value]
    .flat()
    .filter((item) => typeof item === 'string' || typeof item === 'number')
    .map(String)
}
