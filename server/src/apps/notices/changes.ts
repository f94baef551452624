import type { Database, Target } from '../../platform/database/tables.ts'
import { createWriteQueue } from '../../platform/database/waitingWrites.ts'
import { ago, MINUTE_MS, now } from '../../platform/time/time.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    changeInboxes: ChangeInboxes
  }
}

/** Whose notices or counts a write has changed. With an `app`, only those who hold it. */
export interface InboxChange {
  app: string | null
  targets: Target[]
}

type ChangeInboxes = (work: (tx: Database) => Promise<InboxChange | undefined>) => Promise<void>

/** Returns the only way to write notices, counts and what was read. It logs whom each write concerns. */
export function inboxWriter(db: Database): ChangeInboxes {
  const writes = createWriteQueue(1)

  return (work) =>
    writes.run(() =>
      db.transaction().execute(async (tx) => {
        const revision = await raiseRevision(tx)
        const { app = null, targets = [] } = (await work(tx)) ?? {}
        await tx.deleteFrom('inboxChanges').where('at', '<', ago(MINUTE_MS)).execute()
        const change = { revision, app, targets: JSON.stringify(targets), at: now() }
        await tx.insertInto('inboxChanges').values(change).execute()
      }),
    )
}

/** It locks the row, so revisions and the ids of notices are committed in their order. */
async function raiseRevision(tx: Database): Promise<number> {
  const { revision } = await tx
    .insertInto('inboxRevision')
    .values({ id: 1, revision: 1 })
    .onConflict((conflict) =>
      conflict
        .column('id')
        .doUpdateSet((eb) => ({ revision: eb('inboxRevision.revision', '+', 1) })),
    )
    .returning('revision')
    .executeTakeFirstOrThrow()
  return revision
}

export async function readInboxRevision(db: Database): Promise<number> {
  return (await db.selectFrom('inboxRevision').select('revision').executeTakeFirst())?.revision ?? 0
}

/** What happened between two revisions, or nothing if the log no longer has all of it. */
export async function changesBetween(
  db: Database,
  from: number,
  to: number,
): Promise<InboxChange[] | undefined> {
  const since = db.selectFrom('inboxChanges').selectAll().where('revision', '>', from)
  const rows = await since.where('revision', '<=', to).execute()
  if (rows.length !== to - from) return undefined
  return rows.map(({ app, targets }) => ({ app, targets: JSON.parse(targets) }))
}
