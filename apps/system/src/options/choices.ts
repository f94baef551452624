import { plainPathOf } from '@portico/shared/access'
import type { DepartmentOption, NodeOption } from '../api/types.generated.ts'
import { DEPARTMENT_TREE } from '../trees/shapes.ts'
import { treeRows, type TreeKey } from '../trees/treeRows.ts'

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

/** Whether a node opens in a tab with nothing to fill in, as `/news/:id` does not. */
export function isDestination({ type, path }: NodeOption): boolean {
  return type === 'frame' || (path !== null && plainPathOf(path) !== undefined)
}
