import type { AnyTables, Engine } from './Engine.ts'
import { MIGRATIONS, type Migration } from './migrations/index.ts'

/** The names of the migrations that a database has had. */
export const HISTORY = 'migrations'

export async function appliedMigrations(tx: AnyTables): Promise<string[]> {
  const rows = await tx.selectFrom(HISTORY).select('name').orderBy('name').execute()
  return rows.map(({ name }) => String(name))
}

/** An operator who forgets a setting must not be told that their command worked. */
export async function requirePortal(tx: AnyTables, engine: Engine): Promise<void> {
  if (!(await engine.tableNames(tx)).includes(HISTORY)) throw new Error('It holds no portal.')
}

export function requireKnown(names: string[], migrations = MIGRATIONS): void {
  const unknown = names.filter((name) => !Object.hasOwn(migrations, name))
  if (unknown.length === 0) return
  throw new Error(
    `It is from a newer release of Portico: this one lacks the migration ${unknown.join(', ')}. ` +
      'Run the newer release, or restore a backup from before the upgrade.',
  )
}

/** Applies what is missing. As `tx` is one transaction, a failure leaves everything as it was. */
export async function migrate(
  tx: AnyTables,
  engine: Engine,
  migrations: Record<string, Migration> = MIGRATIONS,
): Promise<void> {
  await engine.lockSchema(tx)
  await tx.schema
    .createTable(HISTORY)
    .ifNotExists()
    .addColumn('name', 'text', (column) => column.notNull().primaryKey())
    .execute()
  const applied = await appliedMigrations(tx)
  requireKnown(applied, migrations)

  const missing = Object.keys(migrations).filter((name) => !applied.includes(name))
  if (missing.length === 0) return

  async function applyMissing(): Promise<void> {
    for (const name of missing.toSorted()) {
      try {
        await migrations[name]?.(tx as never, engine.types)
      } catch (cause) {
        throw new Error(`The migration ${name} failed, and nothing was changed. ${cause}`, {
          cause,
        })
      }
      await tx.insertInto(HISTORY).values({ name }).execute()
    }
  }
  await (applied.length > 0 ? engine.besideReplicas(tx, applyMissing) : applyMissing())
}
