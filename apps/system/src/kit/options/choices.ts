import { childrenBy } from '@portico/shared/access'
import { plainPathOf } from '@portico/shared/contract'
import type { TreeKey } from '../../api/resources.ts'
import type { DepartmentOption, NodeOption, RoleOption } from '../../api/types.generated.ts'
import { DEPARTMENT_TREE } from '../trees/shapes.ts'
import { treeRows, type TreeShape } from '../trees/treeRows.ts'
import { namesakesIn } from './namesakes.ts'

/** A picker draws no more than this. Typing finds the rest. */
export const MAX_CHOICES = 100

export interface Choice {
  value: TreeKey
  label: string
  /** Tells apart choices with the same label. */
  note?: string | null
  /** In place of the label where the note does not show, as in a closed picker. */
  fullLabel?: string
  depth?: number
  disabled?: boolean
}

export function departmentChoices(
  departments: DepartmentOption[],
  mayChoose: (department: DepartmentOption) => boolean = () => true,
): Choice[] {
  return treeChoices(departments, DEPARTMENT_TREE, (department) => ({
    label: department.name,
    disabled: !mayChoose(department),
  }))
}

/** Typing hides the tree around a choice, so those that share a label also say where they are. */
export function treeChoices<Item>(
  items: Item[],
  shape: TreeShape<NoInfer<Item>>,
  describe: (item: Item) => Pick<Choice, 'label' | 'disabled'>,
): Choice[] {
  const choices = treeRows(items, shape).map((row) => ({
    ...describe(row),
    value: shape.keyOf(row),
    depth: row.depth,
  }))
  const above: string[] = []
  const placed = choices.map((choice) => {
    above.splice(choice.depth, Infinity, choice.label)
    return { choice, path: above.join(' / '), place: above.slice(0, -1).join(' / ') }
  })
  const isShared = namesakesIn(choices.map(({ label }) => label))
  const isTwin = namesakesIn(placed.map(({ path }) => path))
  return placed.map(({ choice, path, place }) => {
    if (!isShared(choice.label)) return { ...choice, note: null }
    const note = isTwin(path) ? `${place} #${choice.value}`.trim() : place
    return { ...choice, note, ...(note && { fullLabel: `${choice.label} (${note})` }) }
  })
}

export function roleChoices(roles: RoleOption[]): Choice[] {
  return roles.map(({ key, name }) => ({ value: key, label: name }))
}

/** A role that is not among them goes by its key. */
export function roleName(roles: RoleOption[], key: string): string {
  return roles.find((role) => role.key === key)?.name ?? key
}

/** The first choice with each value. */
export function distinct<One extends Choice>(choices: One[]): One[] {
  return [...childrenBy(choices, ({ value }) => value).values()].flatMap((same) => same[0] ?? [])
}

/** Whether a node opens in a tab with nothing to fill in, as `/news/:id` does not. */
export function isDestination({ type, path }: NodeOption): boolean {
  return type === 'frame' || (path !== null && plainPathOf(path) !== undefined)
}
