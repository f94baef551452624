import type { StoredApp } from '../../access/model/loadApps.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { memo } from '../../access/model/memo.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Database, Target } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { Id } from '../../platform/schemas/fields.ts'
import type { Audience } from './schemas.ts'

/** The app of a notice token, as the request found it. */
export interface Sender {
  app: StoredApp
  snapshot: Snapshot
  /** `PORTICO_BACKEND_APP` */
  backendApp: string | undefined
}

const NO_ONE: Target = { userId: null, code: null, scoped: 0, departmentId: null, ownerId: null }

const codesByApp = memo<Snapshot['nodes'], Set<string | null>>(1000)

export function userTarget(userId: number): Target {
  return { ...NO_ONE, userId }
}

/** The targets of each audience. Unknown users are left out, as a refusal would say who exists. */
export async function targetsOf(
  tx: Database,
  sender: Sender,
  audiences: Audience[],
): Promise<Target[][]> {
  const named = audiences.flatMap(({ users = [] }) => users.map(String))
  const ids = await findUsers(tx, sender, [...new Set(named)])
  return audiences.map(({ users = [], code, row }) =>
    code
      ? [codeTarget(sender, code, row)]
      : [...new Set(users.flatMap((user) => ids.get(String(user)) ?? []))].map(userTarget),
  )
}

function codeTarget({ app, snapshot }: Sender, code: string, row: Audience['row']): Target {
  // A back end's front end declares none of its codes, and the portal knows no scope there.
  if (app.backend && row) throw new Refusal(400, message('notices.noScopes', { app: app.name }))
  if (!app.backend && !codesOf(snapshot, app.name).has(code)) {
    throw new Refusal(400, message('notices.othersCode', { app: app.name, code }))
  }
  return { ...NO_ONE, code, scoped: Number(row !== undefined), ...row }
}

function codesOf({ nodes }: Snapshot, app: string): Set<string | null> {
  const own = () => nodes.of(app)
  return codesByApp(nodes, app, () => new Set(own().map(({ code }) => code)))
}

/** The portal's id of each user, by the id that the app's service knows them by. */
async function findUsers(tx: Database, { app, backendApp = '' }: Sender, named: string[]) {
  const ids = new Map<string, number>()
  for (const batch of batchesOf(named)) {
    if (app.backend) {
      const linked = tx.selectFrom('backendUsers').selectAll().where('app', '=', backendApp)
      const rows = await linked.where('subject', 'in', batch).execute()
      for (const { subject, userId } of rows) ids.set(subject, userId)
    } else {
      const users = tx
        .selectFrom('users')
        .select('id')
        .where(among('id', batch.map(idOf)))
      for (const { id } of await users.execute()) ids.set(String(id), id)
    }
  }
  return ids
}

function idOf(user: string): number {
  const { data } = Id.safeParse(Number(user))
  if (data === undefined) throw new Refusal(400, message('notices.badUser', { user }))
  return data
}
