import { ADMIN_ROLE } from '@portico/shared/contract'
import { departmentNames } from '../../access/model/departmentPath.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { BLANK_ROLE } from '../../organisation/roles/saveRole.ts'
import { createRole, deleteRole, updateRole } from '../../organisation/roles/writes.ts'
import { mapInTurns } from '../../platform/time/inTurns.ts'
import { departmentFinder } from './departmentFinder.ts'
import { atEntry, caughtUp, differingFrom, requireDistinct, withCode } from './entries.ts'
import type { KeyOf } from './nodeKeys.ts'
import type { RoleEntry } from './schemas.ts'

const { builtIn: _builtIn, departmentIds: _departmentIds, ...BLANK } = BLANK_ROLE

const blankOf = (key: string) => (key === ADMIN_ROLE ? { ...BLANK, scope: 'all' as const } : BLANK)

export function exportRoles(snapshot: Snapshot): Promise<RoleEntry[]> {
  return mapInTurns(snapshot.lists.roles, (role) => {
    const departments = role.departmentIds.map((id) => departmentNames(snapshot, id)).sort()
    return {
      key: role.key,
      name: role.name,
      ...differingFrom(blankOf(role.key), role),
      ...(departments.length > 0 && { departments }),
    }
  })
}

export async function applyRoles(
  write: Write,
  entries: RoleEntry[],
  { keyOf, prune }: { keyOf: KeyOf; prune: boolean },
): Promise<void> {
  const keys = entries.map(({ key }) => key)
  requireDistinct(
    'roles',
    keys.map((key) => key.toLowerCase()),
  )
  // All of them first, because one may assign another that comes later in the file.
  for (const [index, { key, name }] of entries.entries()) {
    if (write.before.roles.has(key)) continue
    await atEntry('roles', key, () => withCode(write, 'system:role:add'))
    await atEntry(`roles.${index}`, key, () => createRole(write, { key, name }))
  }

  const next = await caughtUp(write)
  const finder = departmentFinder(next.before.departments.values())
  for (const [index, { key, departments = [], ...fields }] of entries.entries()) {
    await atEntry(`roles.${index}`, key, async () => {
      const role = { ...blankOf(key), ...fields }
      const ids = new Set(departments.flatMap((path) => finder.at(path, 'departments') ?? []))
      const input = {
        ...role,
        nodes: [...new Set(role.nodes.map(keyOf))].sort(),
        landing: role.landing && keyOf(role.landing),
        departmentIds: [...ids].sort((a, b) => a - b),
      }
      const stored = next.before.roles.get(key)
      const isSame = stored && Object.keys(differingFrom(input, stored)).length === 0
      if (!isSame) await updateRole(next, key, input)
    })
  }
  if (prune) await pruneRoles(next, new Set(keys))
}

async function pruneRoles(write: Write, listed: Set<string>): Promise<void> {
  const gone = [...write.before.roles.keys()].filter(
    (key) => key !== ADMIN_ROLE && !listed.has(key),
  )
  // Or those that assign one another would keep each other in use.
  for (const key of gone) await updateRole(write, key, { assignableRoles: [] })
  for (const key of gone) await atEntry('roles', key, () => deleteRole(write, key))
}
