import { remembered } from '@portico/shared/access'
import { departmentPath } from '../../../access/model/departmentPath.ts'
import type { Snapshot } from '../../../access/model/loadSnapshot.ts'
import { giveWay } from '../../../platform/time/inTurns.ts'

export interface DepartmentIndex {
  pathOf(id: number | null): string | null
  /** The departments with this path or, if there are none, those whose path ends in it. */
  find(path: string): number[]
  withExternalId(externalId: string): number | undefined
}

export function indexDepartments({ departments }: Snapshot): Promise<DepartmentIndex> {
  return indexes(departments)
}

const indexes = remembered(
  async (departments: Snapshot['departments']): Promise<DepartmentIndex> => {
    const paths = new Map<number | null, string | null>()
    const byExternalId = new Map<string | null, number>()
    const exact = new Map<string, number[]>()
    const whole = new Map<string, number[]>()
    const endings = new Map<string, number[]>()

    for (const { id, externalId } of departments.values()) {
      await giveWay()
      const path = departmentPath({ departments }, id) ?? ''
      const names = fold(path)
      paths.set(id, path)
      byExternalId.set(externalId, id)
      file(exact, path, id)
      for (const from of names.keys())
        file(from === 0 ? whole : endings, names.slice(from).join('/'), id)
    }

    return {
      pathOf: (id) => paths.get(id) ?? null,
      find(path) {
        const folded = fold(path).join('/')
        return exact.get(path) ?? whole.get(folded) ?? endings.get(folded) ?? []
      },
      withExternalId: (externalId) => byExternalId.get(externalId),
    }
  },
)

/** Where a path has slashes with spaces around them, any other slash is part of a name. */
export function namesIn(path: string): string[] {
  const names = path.split(path.includes(' / ') ? ' / ' : /[/／>\\]/)
  return names.map((name) => name.trim()).filter(Boolean)
}

function fold(path: string): string[] {
  return namesIn(path.normalize('NFKC').toLowerCase().replaceAll(' / ', '/'))
}

function file(index: Map<string, number[]>, key: string, id: number): void {
  const ids = index.get(key)
  if (ids) ids.push(id)
  else index.set(key, [id])
}
