import { ancestorsOf } from '@portico/shared/access'
import type { Language } from '../../../platform/i18n/language.ts'
import { message } from '../../../platform/i18n/message.ts'
import type { Actor } from '../../actors/admit.ts'
import type { AuditEntry } from '../entries/schemas.ts'
import { departmentNamesOf, type ModelNames } from './modelNames.ts'

/**
 * An entry in someone's scope can name a department outside it, as the one that a user came from.
 * Returns a function that leaves only paths made of their departments' names, and of those above.
 */
export function departmentHider(
  { reach: { scope }, snapshot, user }: Actor,
  names: ModelNames,
  language: Language,
): <Entry extends AuditEntry>(entry: Entry) => Entry {
  const parentOf = (id: number) => snapshot.departments.get(id)?.parentId
  const own = [...scope.departmentIds, user.departmentId ?? []].flat()
  const ids = new Set(own.flatMap((id) => [id, ...ancestorsOf(id, parentOf)]))
  const known = new Set(departmentNamesOf(names, ids).flatMap((name) => name.split(' / ')))
  const other = language.word(message('audit.otherDepartment'))

  function hide(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(hide)
    if (typeof value !== 'string') return value
    return value.split(' / ').every((name) => known.has(name)) ? value : other
  }

  return (entry) => {
    const fields = entry.action.startsWith('department.')
      ? ['parent']
      : ['department', 'departments']
    const shown = (values: AuditEntry['before']): AuditEntry['before'] =>
      values &&
      Object.fromEntries(
        Object.entries(values).map(([field, one]) => [
          field,
          fields.includes(field) ? hide(one) : one,
        ]),
      )
    return { ...entry, before: shown(entry.before), after: shown(entry.after) }
  }
}
