import { childrenBy } from '@portico/shared/access'
import type { Database } from '../../../platform/database/tables.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import { message } from '../../../platform/i18n/message.ts'
import { mapInTurns } from '../../../platform/time/inTurns.ts'
import type { Actor } from '../../actors/admit.ts'
import { modelNamesOf, nameAt, type Kind } from '../names/modelNames.ts'
import { userNamesOf } from '../names/userNames.ts'
import type { StoredEntry, WordedEntry } from '../entries/schemas.ts'
import { wordEntry } from './wordEntry.ts'

export type Wording = (entries: StoredEntry[]) => Promise<WordedEntry[]>

/** Returns a function that puts a batch of entries into names and words for one reader. */
export async function openWording(
  db: Database,
  { snapshot, reach }: Actor,
  language: Language,
): Promise<Wording> {
  const names = await modelNamesOf(db, snapshot)
  const roles = [...names.role].flatMap(([key, list]) =>
    [...new Set(list.map(({ text }) => String(text).toLowerCase()))].map((name) => ({ key, name })),
  )
  const namesakes = childrenBy(roles, ({ name }) => name)

  function nameOf(kind: Kind, key: string, entry: number): string {
    const { all, departmentIds } = reach.scope
    if (kind === 'department' && !all && !departmentIds.includes(Number(key))) {
      return language.word(message('audit.otherDepartment'))
    }
    const name = nameAt(names, kind, key, entry, language)
    const isShared =
      kind === 'role' && namesakes.get(name.toLowerCase())?.some((role) => role.key !== key)
    return isShared ? `${name} (${key})` : name
  }

  return async (entries) => {
    const ids = entries.flatMap(({ userId, ownerId }) => [userId ?? [], ownerId ?? []].flat())
    const people = await userNamesOf(db, reach, [...new Set(ids)])
    return mapInTurns(entries, (entry) => {
      const [thing = '', verb] = entry.action.split('.')
      const at = verb === 'delete' ? entry.id - 1 : entry.id
      const reading = {
        thing,
        language,
        nameOf: (kind: Kind, key: string) => nameOf(kind, key, at),
      }
      const [author, owner] = [people.get(entry.userId), people.get(entry.ownerId)]
      return wordEntry(reading, entry, { author, owner })
    })
  }
}
