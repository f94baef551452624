import { computed } from 'vue'
import type { DepartmentOption, User } from '../../api/types.generated.ts'
import { departmentChoices } from './choices.ts'
import type { Options } from './useOptions.ts'

export type DepartmentName = (user: Pick<User, 'departmentId' | 'departmentName'>) => string | null

/** Names a user's department as the pickers do: with its place, if another has the same name. */
export function useDepartmentName(departments: Options<DepartmentOption>): DepartmentName {
  const labels = computed(
    () => new Map(departmentChoices(departments.items).map((one) => [one.value, one.fullLabel])),
  )
  return ({ departmentId, departmentName }) =>
    labels.value.get(departmentId ?? '') ?? departmentName
}
