import { NOBODY } from './escalation.ts'
import type { HolderChange } from './gains.ts'

type Roles = ReadonlyMap<string, { enabled: boolean; secondFactor: boolean }>

export interface FactorWrite {
  before: Roles
  after: Roles
  /** Every user whom the write can affect. Users who are alike need only one entry. */
  changes: readonly HolderChange[]
  /** The roles that a provider of single sign-on gives and takes, at each sign-in. */
  mappedRoles: readonly string[]
}

/**
 * Names a role through which someone must have a second factor before a write, who need not have
 * one after it. Disabled users count, or a write could lift it in between two others.
 */
export function findLiftedFactor(write: FactorWrite): string | undefined {
  const { before, after, changes, mappedRoles } = write
  const staying = changes
    .filter((change) => change.after !== NOBODY && findRequiring(before, change.before.roles))
    .map((change) => ({ had: change.before.roles, has: change.after.roles }))
  const unmapped = (keys: readonly string[]) => keys.filter((key) => !mappedRoles.includes(key))
  // At their next sign-in, anyone may lose all mapped roles, or have nothing but one of them.
  const foreseen = [
    ...staying.map(({ had, has }) => ({ had: unmapped(had), has: unmapped(has) })),
    ...mappedRoles.map((key) => ({ had: [key], has: [key] })),
  ]
  for (const { had, has } of [...staying, ...foreseen]) {
    const role = findRequiring(before, had)
    if (role && !findRequiring(after, has)) return role
  }
  return undefined
}

function findRequiring(roles: Roles, keys: readonly string[]): string | undefined {
  return keys.find((key) => roles.get(key)?.enabled && roles.get(key)?.secondFactor)
}
