import { within, type Reach } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import type { Source } from './reload.ts'
import type { Department } from './schemas.ts'

/** Nobody owns a department, so a scope of own rows reaches none. */
export function departmentsWithin(db: Database, reach: Reach) {
  return db.selectFrom('departments').where(within(reach, { department: 'id' }))
}

export function departmentsIn(db: Database): Source<Department> {
  const all = db.selectFrom('departments').selectAll().orderBy('id')
  return {
    column: 'id',
    keyOf: ({ id }) => id,
    rankOf: ({ order }) => order,
    read: async (where, limit) => (await all.where(where).limit(limit).execute()).map(fromRow),
  }
}

function fromRow(row: Omit<Department, 'enabled'> & { enabled: number }): Department {
  return { ...row, enabled: row.enabled === 1 }
}

export async function findDepartments(db: Database, reach: Reach): Promise<Department[]> {
  const query = departmentsWithin(db, reach).selectAll().orderBy('order').orderBy('id')
  return (await query.execute()).map(fromRow)
}

export async function readDepartment(db: Database, reach: Reach, id: number): Promise<Department> {
  const query = departmentsWithin(db, reach).selectAll().where('id', '=', id)
  return fromRow(found(await query.executeTakeFirst(), 'department'))
}
