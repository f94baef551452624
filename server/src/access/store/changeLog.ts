import { randomUUID } from 'node:crypto'
import type { Database } from '../../platform/database/tables.ts'
import { loadSnapshot, type Snapshot } from '../model/loadSnapshot.ts'
import { together, UNKNOWN_EFFECT, type Effect } from './effects.ts'

/** Replicas look four times a second, so only one that was cut off falls further behind. */
const KEPT_REVISIONS = 200

/** How far a process has followed the log. */
export interface Position {
  snapshot: Snapshot
  /** Tells this revision from another of the same number, after a failover has lost writes. */
  mark: string | undefined
}

/** A position, with all that happened on the way to it. */
export interface Step extends Position {
  effect: Effect
}

/** Logs the write that leads from `start` to `snapshot`, in that write's transaction. */
export async function logWrite(
  tx: Database,
  start: Step,
  snapshot: Snapshot,
  effect: Effect,
): Promise<Step> {
  const { revision } = snapshot
  const mark = randomUUID()
  await tx
    .deleteFrom('accessChanges')
    .where((eb) => eb('revision', '<', revision - KEPT_REVISIONS).or('revision', '>=', revision))
    .execute()
  const row = { revision, mark, effect: JSON.stringify(effect) }
  await tx.insertInto('accessChanges').values(row).execute()
  return { snapshot, mark, effect: together([start.effect, effect]) }
}

/** Goes to the revision that `tx` sees. It reads only what the log says is outdated. */
export async function stepTo(tx: Database, revision: number, from?: Position): Promise<Step> {
  const known = from?.snapshot.revision ?? revision
  const rows = await tx
    .selectFrom('accessChanges')
    .selectAll()
    .where('revision', '>=', Math.min(known, revision))
    .where('revision', '<=', revision)
    .execute()
  const markAt = (at: number) => rows.find((row) => row.revision === at)?.mark
  const since = rows.filter((row) => row.revision > known)
  const isWhole = from && markAt(known) === from.mark && since.length === revision - known
  const effect = isWhole ? together(since.map((row) => JSON.parse(row.effect))) : UNKNOWN_EFFECT

  const mark = markAt(revision)
  if (isWhole && revision === known) return { snapshot: from.snapshot, mark, effect }
  return {
    snapshot: await loadSnapshot(tx, revision, from?.snapshot, effect.outdated),
    mark,
    effect,
  }
}

export async function readRevision(db: Database): Promise<number> {
  return (await db.selectFrom('portal').select('revision').executeTakeFirstOrThrow()).revision
}

/** As of one moment, whatever other replicas commit meanwhile. */
export function stepToLatest(db: Database, from?: Position): Promise<Step> {
  const moment = db.transaction().setAccessMode('read only').setIsolationLevel('repeatable read')
  return moment.execute(async (tx) => stepTo(tx, await readRevision(tx), from))
}
