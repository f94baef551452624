import { isDeepStrictEqual } from 'node:util'
import { ancestorsOf } from '@portico/shared/access'
import type { Actor } from '../../access/actors/admit.ts'
import { departmentNames, departmentPath } from '../../access/model/departmentPath.ts'
import { findDepartments, readDepartment } from '../../access/model/loadDepartments.ts'
import type { Department } from '../../access/model/schemas.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { checkPlace } from '../../organisation/departments/checkPlace.ts'
import { deleteDepartment, insertDepartment } from '../../organisation/departments/writes.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { mapInTurns } from '../../platform/time/inTurns.ts'
import { departmentFinder } from './departmentFinder.ts'
import { atEntry, differingFrom, requireDistinct, withCode } from './entries.ts'
import type { DepartmentEntry } from './schemas.ts'

const BLANK: Pick<Department, 'externalId' | 'order' | 'enabled'> = {
  externalId: null,
  order: 0,
  enabled: true,
}

/** Those in the actor's scope, each followed by those below it. */
export async function exportDepartments({
  snapshot,
  reach: { scope },
}: Actor): Promise<DepartmentEntry[]> {
  const reached = new Set(scope.departmentIds)
  const listed = snapshot.lists.departments.filter(({ id }) => scope.all || reached.has(id))
  const placed = await mapInTurns(listed, (item) => {
    const path = departmentNames(snapshot, item.id)
    return { place: path.join('\0'), entry: { path, ...differingFrom(BLANK, item) } }
  })
  return placed.sort((a, b) => (a.place < b.place ? -1 : 1)).map(({ entry }) => entry)
}

/** Returns the ids of the listed departments. */
export async function applyDepartments(
  write: Write,
  entries: DepartmentEntry[],
): Promise<Set<number>> {
  const { tx, before } = write
  const externalIds = entries.map(({ externalId }) => externalId)
  const paths = entries.map(({ path }) => path.join(' / '))
  requireDistinct('departments', externalIds)
  requireDistinct('departments', paths)

  const departments = new Map(before.departments)
  const wanted = new Set(externalIds.filter(Boolean))
  const all = [...departments.values()]
  const movable = new Map(all.flatMap((d) => (wanted.has(d.externalId) ? [[d.externalId, d]] : [])))
  // One that may move can be found only once it is in its place, which rules out cycles.
  const finder = departmentFinder(all.filter(({ externalId }) => !movable.has(externalId)))
  const listed = new Set<number>()

  async function apply({ path, ...fields }: DepartmentEntry): Promise<void> {
    const [parentId, name] = [finder.at(path.slice(0, -1), 'path'), path.at(-1) ?? '']
    const values = { ...BLANK, ...fields, parentId, name }
    const inPlace = departments.get(finder.childOf(parentId, name) ?? 0)
    const stored = movable.get(values.externalId) ?? inPlace
    if (inPlace && inPlace !== stored) {
      throw new Refusal(409, message('config.placeTaken'), 'path')
    }

    const id = stored?.id ?? (await insertDepartment(tx, values))
    const department = { ...stored, ...values, id }
    if (!isDeepStrictEqual(department, stored)) {
      const actor = withCode(write, stored ? 'system:department:edit' : 'system:department:add')
      if (stored) await readDepartment(tx, actor.reach, id)
      // A parent that this file makes was checked when it was made.
      if (parentId !== stored?.parentId && (!parentId || before.departments.has(parentId))) {
        checkPlace({ tx, actor, before: { ...before, departments } }, parentId, 'path')
      }
      const row = { ...values, enabled: Number(values.enabled) }
      if (stored) await tx.updateTable('departments').set(row).where('id', '=', id).execute()
    }
    departments.set(id, department)
    finder.add(department)
    listed.add(id)
  }

  const parentsFirst = [...entries.entries()].sort(([, a], [, b]) => a.path.length - b.path.length)
  for (const [index, entry] of parentsFirst) {
    await atEntry(`departments.${index}`, entry.path.join(' / '), () => apply(entry))
  }
  return listed
}

/** Deletes those that the actor can list, unless they are listed or above a listed one. */
export async function pruneDepartments(write: Write, listed: Set<number>): Promise<void> {
  const { tx, before } = write
  const above = (id: number) => ancestorsOf(id, (at) => before.departments.get(at)?.parentId)
  const kept = new Set([...listed].flatMap((id) => [id, ...above(id)]))
  const seen = await findDepartments(tx, withCode(write, 'system:department:list').reach)
  const gone = seen.map(({ id }) => id).filter((id) => !kept.has(id))
  for (const id of gone.sort((a, b) => above(b).length - above(a).length)) {
    await atEntry('departments', departmentPath(before, id) ?? '', () =>
      deleteDepartment({ ...write, actor: withCode(write, 'system:department:delete') }, id),
    )
  }
}
