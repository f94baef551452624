import type { Write } from '../../../access/store/openAccessStore.ts'
import { DepartmentCreate } from '../../../organisation/departments/schemas.ts'
import { insertDepartment } from '../../../organisation/departments/writes.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import { message, type Message } from '../../../platform/i18n/message.ts'
import { Refusal } from '../../../platform/refusals/Refusal.ts'
import { giveWay } from '../../../platform/time/inTurns.ts'
import { rightOf } from '../rightOf.ts'
import type { UserRow } from './columns.ts'
import { indexDepartments, namesIn } from './indexDepartments.ts'

const MAX_NEW_DEPARTMENTS = 10_000
const MAX_LEVELS = 32

/** A department's id, or why there is none. */
export type Place = number | Message

export function placeKeyOf({ department = '', departmentExternalId = '' }: UserRow['values']) {
  return `${departmentExternalId}\n${department}`
}

/**
 * Finds the department that each row means, by `placeKeyOf`. With `create`, it inserts those that are
 * missing. Rows with different external ids never share one, as they would then share its data scope.
 */
export async function placeDepartments(
  { tx, before, actor }: Write,
  rows: readonly UserRow[],
  create: boolean,
  language: Language,
): Promise<Map<string, Place>> {
  const index = await indexDepartments(before)
  const importing = rightOf(before.access, actor.user, 'system:user:import')
  const adding = rightOf(before.access, actor.user, 'system:department:add')
  const made = new Map<string, number>()
  /** The external ids that the file has given to departments, both ways. */
  const [claims, claimed] = [new Map<number, string>(), new Map<string, number>()]
  const nameKey = (parentId: number | null, name: string) => `${parentId} ${name.toLowerCase()}`
  const taken = new Set([...before.departments.values()].map((d) => nameKey(d.parentId, d.name)))

  function pick(path: string, all = index.find(path)): Place | undefined {
    const reached = all.filter((id) => importing.reaches(id))
    if (reached.length < 2) return reached[0] ?? all[0]
    const [first = '', second = ''] = reached.map(index.pathOf)
    return message('userImport.unclearDepartment', { path, first, second })
  }

  function findById(path: string, externalId: string): Place | undefined {
    const named = path ? index.find(path) : []
    const known = index.withExternalId(externalId)
    if (known !== undefined) {
      // A bare name that fits another department is a namesake, but a whole path is a contradiction.
      const fits = named.length === 0 || named.includes(known) || namesIn(path).length === 1
      const isSetApart = before.departments.get(known)?.name.endsWith(` (${externalId})`)
      return fits || isSetApart
        ? known
        : message('userImport.otherDepartment', { path, externalId })
    }
    if (claimed.has(externalId)) return claimed.get(externalId)
    const free = named.filter((id) => before.departments.get(id)?.externalId === null)
    const place = pick(path, free)
    const first = typeof place === 'number' && claims.get(place)
    return first ? message('userImport.namesakes', { path, first, second: externalId }) : place
  }

  async function make(path: string, externalId: string): Promise<Place> {
    if (!adding.held) return adding.missing
    const names = namesIn(path)
    const isValid = names.every((name) => DepartmentCreate.safeParse({ name }).success)
    if (!isValid || names.length === 0 || names.length > MAX_LEVELS) return BAD_PATH

    const above = names.map((_, count) => count > 0 && pick(names.slice(0, count).join(' / ')))
    const known = Math.max(above.findLastIndex(Boolean), 0)
    const start = above[known] || null
    if (start !== null && typeof start !== 'number') return start
    if (!adding.reaches(start)) return OUT_OF_SCOPE
    if (start !== null && !before.departments.get(start)?.enabled) return CLOSED

    let parentId = start
    for (const name of names.slice(known, -1)) parentId = await child(parentId, name)
    const name = names.at(-1) ?? ''
    if (!externalId) return child(parentId, name)

    // Siblings need names of their own.
    const isTaken = (key: string) => taken.has(key) || claims.has(made.get(key) ?? 0)
    const ownName = isTaken(nameKey(parentId, name)) ? `${name} (${externalId})` : name
    const isFit = DepartmentCreate.safeParse({ name: ownName, externalId }).success
    if (!isFit || isTaken(nameKey(parentId, ownName))) return BAD_PATH
    const id = await child(parentId, ownName)
    await tx.updateTable('departments').set({ externalId }).where('id', '=', id).execute()
    return id
  }

  async function child(parentId: number | null, name: string): Promise<number> {
    const key = nameKey(parentId, name)
    const id = made.get(key) ?? (await insertDepartment(tx, { parentId, name }))
    if (made.set(key, id).size > MAX_NEW_DEPARTMENTS) throw tooMany()
    return id
  }

  async function placeOf(path: string, externalId: string): Promise<Place> {
    if (!externalId) return pick(path) ?? (create ? make(path, '') : unknown(path))
    const standIn = () => language.word(message('userImport.unnamedDepartment', { externalId }))
    const place =
      findById(path, externalId) ??
      (create
        ? await make(path || standIn(), externalId)
        : message('userImport.noExternalId', { externalId }))
    if (typeof place !== 'number') return place
    claims.set(place, externalId)
    claimed.set(externalId, place)
    return place
  }

  const places = new Map<string, Place>()
  for (const { values } of rows) {
    await giveWay()
    const { department = '', departmentExternalId = '' } = values
    const key = placeKeyOf(values)
    if (places.has(key) || !(department || departmentExternalId)) continue
    places.set(key, await placeOf(department, departmentExternalId))
  }
  return places
}

/**
 * The bare names, however spelt, that put several rows into one department. They may have been several
 * in the file's system. `isWholePath` names those that are known to be meant as the portal has them.
 */
export async function sharedNamesIn(
  rows: readonly UserRow[],
  places: Map<string, Place>,
  isWholePath: (name: string, id: number) => boolean,
): Promise<string[]> {
  const byPlace = new Map<number, { name: string; isShared: boolean }>()
  for (const { values } of rows) {
    await giveWay()
    const { department: name = '', departmentExternalId } = values
    const place = places.get(placeKeyOf(values))
    if (typeof place !== 'number' || departmentExternalId || namesIn(name).length !== 1) continue
    byPlace.set(place, { name: byPlace.get(place)?.name ?? name, isShared: byPlace.has(place) })
  }
  return [...byPlace].flatMap(([place, { name, isShared }]) =>
    isShared && !isWholePath(name, place) ? name : [],
  )
}

export const OUT_OF_SCOPE = message('userImport.outOfScope')

export const CLOSED = message('userImport.closed')

const BAD_PATH = message('userImport.badPath', { max: MAX_LEVELS })

function unknown(path: string): Message {
  return message('userImport.noDepartment', { path })
}

function tooMany(): Refusal {
  const count = MAX_NEW_DEPARTMENTS.toLocaleString('en')
  return new Refusal(413, message('userImport.tooManyDepartments', { count }))
}
