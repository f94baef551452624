import { ancestorsOf } from '@portico/shared/access'
import { departmentsWithin, readDepartment } from '../../access/model/loadDepartments.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Department } from '../../access/model/schemas.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { countOf } from '../../platform/database/countOf.ts'
import type { Database } from '../../platform/database/tables.ts'
import { message, named } from '../../platform/i18n/message.ts'
import { ordersAfterMove } from '../../platform/records/ordersAfterMove.ts'
import { counted, requireUnused } from '../../platform/records/requireUnused.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { checkPlace } from './checkPlace.ts'
import { departmentVersions } from './schemas.ts'
import type { DepartmentCreate, DepartmentMove, DepartmentUpdate } from './schemas.ts'

export async function insertDepartment(tx: Database, input: DepartmentCreate): Promise<number> {
  const { order = 0, enabled = true } = input
  const row = { ...input, order, enabled: Number(enabled) }
  const query = tx.insertInto('departments').values(row).returning('id')
  return (await query.executeTakeFirstOrThrow()).id
}

export async function createDepartment(write: Write, input: DepartmentCreate): Promise<number> {
  const department = { parentId: null, externalId: null, ...input }
  checkPlace(write, department.parentId, 'parentId')
  checkUnique(write.before, department)
  return insertDepartment(write.tx, department)
}

export async function updateDepartment(
  write: Write,
  id: number,
  input: DepartmentUpdate,
  version?: string,
): Promise<void> {
  const { tx, before, actor } = write
  const stored = await readDepartment(tx, actor.reach, id)
  departmentVersions.requireCurrent(stored, version)
  const department = { ...stored, ...input }
  const { parentId, name, order, enabled, externalId } = department
  if (parentId !== stored.parentId) {
    checkPlace(write, parentId, 'parentId')
    const parentOf = (at: number) => (at === id ? parentId : before.departments.get(at)?.parentId)
    if (ancestorsOf(id, parentOf).includes(id)) {
      throw new Refusal(400, message('departments.cycle', { name }), 'parentId')
    }
  }
  checkUnique(before, department)
  await tx
    .updateTable('departments')
    .set({ parentId, name, order, enabled: Number(enabled), externalId })
    .where('id', '=', id)
    .execute()
}

export async function moveDepartment(
  write: Write,
  id: number,
  to: DepartmentMove,
  version?: string,
): Promise<void> {
  const { tx, actor } = write
  await updateDepartment(write, id, { parentId: to.parentId }, version)
  // Only those in scope, as no other department's order is the caller's to change.
  const siblings = await departmentsWithin(tx, actor.reach)
    .select(['id as key', 'order'])
    .where('parentId', to.parentId === null ? 'is' : '=', to.parentId)
    .orderBy('order')
    .orderBy('id')
    .execute()
  for (const [key, order] of ordersAfterMove(siblings, id, to.before ?? null)) {
    await tx.updateTable('departments').set({ order }).where('id', '=', key).execute()
  }
}

export async function deleteDepartment(
  { tx, before, actor }: Write,
  id: number,
  version?: string,
): Promise<void> {
  const stored = await readDepartment(tx, actor.reach, id)
  departmentVersions.requireCurrent(stored, version)
  const users = await countOf(tx.selectFrom('users').where('departmentId', '=', id))
  const below = await countOf(tx.selectFrom('departments').where('parentId', '=', id))
  const roles = [...before.roles.values()].filter((role) => role.departmentIds.includes(id))
  requireUnused(named(stored.name), [
    ...counted(users, 'user'),
    ...counted(below, 'department'),
    ...roles.map((role) => message('departments.scopeOf', { role: role.name })),
  ])
  await tx.deleteFrom('departments').where('id', '=', id).execute()
}

function checkUnique({ departments }: Snapshot, saved: Partial<Department>): void {
  for (const { id, parentId, name, externalId } of departments.values()) {
    if (id === saved.id) continue
    if (parentId === saved.parentId && name === saved.name) {
      throw new Refusal(409, message('departments.nameTaken', { name }), 'name')
    }
    if (externalId !== null && externalId === saved.externalId) {
      throw new Refusal(409, message('departments.externalIdTaken'), 'externalId')
    }
  }
}
