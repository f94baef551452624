import { childrenBy } from '@portico/shared/access'
import type { Snapshot } from '../../../access/model/loadSnapshot.ts'
import { message } from '../../../platform/i18n/message.ts'
import type { UserRow } from './columns.ts'
import { indexDepartments, namesIn } from './indexDepartments.ts'
import type { UserReader } from './translateRows.ts'

const isNumber = (id: string): boolean => /^\d+$/.test(id)

/**
 * A bare name under another id is a namesake. A whole path is none, and neither is a name whose ids
 * are of two kinds, as when the portal has those of single sign-on. There, one of the two cells goes.
 */
export async function settleDepartmentIds(
  rows: UserRow[],
  snapshot: Snapshot,
  reader: UserReader,
): Promise<void> {
  const both = rows.filter(({ values }) => values.department && values.departmentExternalId)
  if (both.length === 0) return
  const index = await indexDepartments(snapshot)

  function disagree(path: string, externalId: string): boolean {
    const [id, namesake] = index.find(path)
    if (id === undefined || namesake !== undefined) return false
    const isWhole = namesIn(path).length > 1
    const known = snapshot.departments.get(index.withExternalId(externalId) ?? 0)
    if (known) return isWhole && known.id !== id && !known.name.endsWith(` (${externalId})`)
    const own = snapshot.departments.get(id)?.externalId
    return own != null && (isWhole || isNumber(own) !== isNumber(externalId))
  }

  for (const [path = '', members] of childrenBy(both, ({ values }) => values.department)) {
    const [externalId, second] = new Set(members.map(({ values }) => values.departmentExternalId))
    if (!externalId || second || !disagree(path, externalId)) continue
    const answer = reader.ask({
      id: 'departmentIds',
      row: members[0]?.row ?? 0,
      column: 'department',
      text: message('userImport.ask.departmentIds', { path, externalId }),
      choices: { name: message('userImport.ask.byName'), id: message('userImport.ask.byId') },
      assumed: 'name',
    })
    const isKnown = index.withExternalId(externalId) !== undefined
    for (const { values } of members) {
      if (answer !== 'id') values.departmentExternalId = ''
      else if (isKnown) values.department = ''
    }
  }
}
