import { ancestorsOf } from '@portico/shared/access'
import type { Snapshot } from '../access/loadSnapshot.ts'
import type { Write } from '../access/openAccessStore.ts'
import { countOf } from '../database/countOf.ts'
import type { Database } from '../database/tables.ts'
import { Refusal } from '../http/Refusal.ts'
import { checkPlace } from './checkPlace.ts'
import { readDepartment } from './queries.ts'
import type { Department, DepartmentCreate, DepartmentUpdate } from './schemas.ts'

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
): Promise<void> {
  const { tx, before, actor } = write
  const stored = await readDepartment(tx, actor.reach, id)
  const department = { ...stored, ...input }
  const { parentId, name, order, enabled, externalId } = department
  if (parentId !== stored.parentId) {
    checkPlace(write, parentId, 'parentId')
    const parentOf = (at: number) => (at === id ? parentId : before.departments.get(at)?.parentId)
    if (ancestorsOf(id, parentOf).includes(id)) {
      throw new Refusal(400, `This would put ${name} inside itself.`, 'parentId')
    }
  }
  checkUnique(before, department)
  await tx
    .updateTable('departments')
    .set({ parentId, name, order, enabled: Number(enabled), externalId })
    .where('id', '=', id)
    .execute()
}

export async function deleteDepartment({ tx, before, actor }: Write, id: number): Promise<void> {
  const { name } = await readDepartment(tx, actor.reach, id)
  const users = await countOf(tx.selectFrom('users').where('departmentId', '=', id))
  const below = await countOf(tx.selectFrom('departments').where('parentId', '=', id))
  const roles = [...before.roles.values()].filter((role) => role.departmentIds.includes(id))
  const uses = [
    ...(users > 0 ? [users === 1 ? '1 user' : `${users} users`] : []),
    ...(below > 0 ? [below === 1 ? '1 department' : `${below} departments`] : []),
    ...roles.map((role) => `the scope of the role ${role.name}`),
  ]
  if (uses.length > 0) throw new Refusal(409, `${name} is still used by ${uses.join(', ')}.`)
  await tx.deleteFrom('departments').where('id', '=', id).execute()
}

function checkUnique({ departments }: Snapshot, saved: Partial<Department>): void {
  for (const { id, parentId, name, externalId } of departments.values()) {
    if (id === saved.id) continue
    if (parentId === saved.parentId && name === saved.name) {
      throw new Refusal(409, `There is already a department ${name} in this place.`, 'name')
    }
    if (externalId !== null && externalId === saved.externalId) {
      throw new Refusal(409, 'Another department has this external id.', 'externalId')
    }
  }
}
