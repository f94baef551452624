import { childrenBy, plainPathOf } from '@portico/shared/access'
import type { DepartmentOption, NodeOption, RoleOption } from '../api/types.generated.ts'
import { DEPARTMENT_TREE } from '../trees/shapes.ts'
import { treeRows, type TreeKey } from '../trees/treeRows.ts'

/** A picker draws no more than this. Typing finds the rest. */
export const MAX_CHOICES = 100

export interface Choice {
  value: TreeKey
  label: string
  /** Tells apart choices with the same label. */
  note?: string | null
  depth?: number
  disabled?: boolean
}

export function departmentChoices(
  departments: DepartmentOption[],
  mayChoose: (department: DepartmentOption) => boolean = () => true,
): Choice[] {
  return treeRows(departments, DEPARTMENT_TREE).map((row) => ({
    value: row.id,
    label: row.name,
    depth: row.depth,
    disabled: !mayChoose(row),
  }))
}

export function roleChoices(roles: RoleOption[]): Choice[] {
  return roles.map(({ key, name }) => ({ value: key, label: name }))
}

/** The first choice with each value. */
export function distinct(choices: Choice[]): Choice[] {
  return [...childrenBy(choices, ({ value }) => value).values()].flatMap((same) => same[0] ?? [])
}

/** Whether a node opens in a tab with nothing to fill in, as `/news/:id` does not. */
export function isDestination({ type, path }: NodeOption): boolean {
  return type === 'frame' || (path !== null && plainPathOf(path) !== undefined)
}
