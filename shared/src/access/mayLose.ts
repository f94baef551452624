import { ADMIN_ROLE } from '../contract/codes.ts'
import type { Access } from './compileAccess.ts'
import type { AccessRole } from './model.ts'
import { ancestorsOf } from './trees.ts'

type Homes = readonly { departmentId: number | null }[]

/**
 * Returns whether holders of some roles may lose a node, a code or rows. It is a quick look that
 * never wrongly says no, and spares compiling each set of roles in a large organisation.
 */
export function mayLose(
  before: Access,
  after: Access,
): (roles: readonly string[], homes: Homes) => boolean {
  const { usable } = after
  const changed = [...(before.usable === usable ? [] : before.usable.values())].filter(
    ({ key, code, everyone }) => {
      const now = usable.get(key)
      return now?.code !== code || now.everyone !== everyone
    },
  )
  if (changed.some(({ everyone }) => everyone)) return () => true

  const keys = new Set(changed.map(({ key }) => key))
  const roles = new Map(after.model.roles.map((role) => [role.key, role]))
  const isTouched = (role: AccessRole): boolean =>
    role.key === ADMIN_ROLE ||
    role.nodes.some((key) => keys.has(key)) ||
    (role !== roles.get(role.key) && JSON.stringify(role) !== JSON.stringify(roles.get(role.key)))
  const touched = new Set(before.model.roles.filter(isTouched).map(({ key }) => key))

  const parentsIn = ({ model }: Access) => new Map(model.departments.map((d) => [d.id, d.parentId]))
  const [were, are] = [parentsIn(before), parentsIn(after)]
  const moved = [...were].filter(([id, parentId]) => are.get(id) !== parentId)
  const left = new Set<number | null>(
    moved.flatMap(([id]) => ancestorsOf(id, (at) => were.get(at))),
  )

  return (roles, homes) =>
    roles.some((key) => touched.has(key)) || homes.some((home) => left.has(home.departmentId))
}
