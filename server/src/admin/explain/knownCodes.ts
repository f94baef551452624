import { sql } from 'kysely'
import { declarationsOf } from '../../access/model/declarationsOf.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { stagedNodesOf } from '../../access/model/stagedNodes.ts'
import type { Database } from '../../platform/database/tables.ts'

/** An admin passes the check for any code, so only this tells a real one from a slip. */
export function isOnNode({ lists }: Snapshot, code: string): boolean {
  return stagedNodesOf(lists.nodes)(lists.apps).versions.some((node) => node.code === code)
}

/** The back end lists its codes nowhere. This goes by what it gave anyone, and by its apps. */
export async function isSeenAtBackend(
  db: Database,
  { apps }: Snapshot,
  code: string,
): Promise<boolean> {
  const marked = [...apps.values()].filter(({ backend }) => backend)
  const declared = marked.flatMap(({ manifest }) => declarationsOf(manifest))
  if (declared.some(({ settings }) => settings.code === code)) return true
  // LIKE would ignore case on SQLite.
  const names = sql<boolean>`replace("answer", ${JSON.stringify(code)}, '') <> "answer"`
  const found = db.selectFrom('backendAnswers').select('digest').where(names).limit(1)
  return (await found.executeTakeFirst()) !== undefined
}
