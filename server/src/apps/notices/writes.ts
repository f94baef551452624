import { setImmediate } from 'node:timers/promises'
import { appOfPath, NOTICE_LIMITS as MAX, portalPathOf } from '@portico/shared/contract'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { among } from '../../platform/database/conditions.ts'
import { countOf } from '../../platform/database/countOf.ts'
import type { Database, Target } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { ago, DAY_MS, now } from '../../platform/time/time.ts'
import type { InboxChange } from './changes.ts'
import type { Count, NewNotice, Read } from './schemas.ts'
import { targetsOf, userTarget, type Sender } from './targetsOf.ts'

export async function addNotice(
  tx: Database,
  sender: Sender,
  { key, to, except, text, link }: NewNotice,
): Promise<InboxChange | undefined> {
  const app = sender.app.name
  const own = tx.selectFrom('notices').where('app', '=', app)
  if (await own.select('id').where('key', '=', key).executeTakeFirst()) return
  if ((await countOf(own.where('sentAt', '>', ago(DAY_MS)))) >= MAX.perDay) {
    throw new Refusal(429, message('notices.tooMany', { app, max: MAX.perDay }))
  }

  const [targets = [], spared = []] = await targetsOf(tx, sender, [to, { users: except }])
  const { id: noticeId } = await tx
    .insertInto('notices')
    .values({
      app,
      key,
      text: JSON.stringify(text),
      link: portalPathOf(link) ?? '/',
      sentAt: now(),
    })
    .returning('id')
    .executeTakeFirstOrThrow()
  for (const batch of batchesOf(targets.map((target) => ({ ...target, app, noticeId })))) {
    await tx.insertInto('noticeTargets').values(batch).execute()
  }
  const reads = spared.flatMap(({ userId }) => (userId ? { userId, noticeId } : []))
  for (const batch of batchesOf(reads)) await tx.insertInto('noticeReads').values(batch).execute()
  await noteCodes(tx, app, targets)
  return { app, targets }
}

/** Writes only the parts that differ, so that only their users are woken. */
export async function setCount(tx: Database, sender: Sender, count: Count): Promise<InboxChange> {
  const app = sender.app.name
  const { path } = count
  if (appOfPath(path) !== app) {
    throw new Refusal(400, message('notices.othersPath', { app }), 'path')
  }
  // SQLite answers at once, so without these pauses other requests would get no turn.
  await setImmediate()
  const added = await partsOf(tx, sender, count)
  await setImmediate()
  const own = tx.selectFrom('countParts').where('app', '=', app)
  const stored = await own.selectAll().where('path', '=', path).execute()
  if (stored.length === 0 && added.size > 0) {
    const paths = await own.select('path').distinct().execute()
    if (paths.length >= MAX.paths) {
      throw new Refusal(409, message('notices.tooManyPaths', { app, max: MAX.paths }), 'path')
    }
  }

  const stale: typeof stored = []
  for (const part of stored) {
    if (added.get(keyOf(part))?.count === part.count) added.delete(keyOf(part))
    else stale.push(part)
  }
  const staleIds = stale.map(({ id }) => id)
  await tx.deleteFrom('countParts').where(among('id', staleIds)).execute()
  for (const batch of batchesOf([...added.values()].map((part) => ({ ...part, app, path })))) {
    await setImmediate()
    await tx.insertInto('countParts').values(batch).execute()
  }
  await noteCodes(tx, app, [...added.values()])
  return { app, targets: [...stale, ...added.values()].map(targetIn) }
}

/** One for each target. */
async function partsOf(tx: Database, sender: Sender, { parts }: Count) {
  const given = parts.filter(({ count }) => count > 0)
  const audiences = given.map(({ to }) => to)
  if (audiences.reduce((sum, { users }) => sum + (users?.length ?? 1), 0) > MAX.parts) {
    throw new Refusal(400, message('notices.tooManyParts', { max: MAX.parts }), 'parts')
  }
  const targets = await targetsOf(tx, sender, audiences)
  const byTarget = new Map<string, Target & { count: number }>()
  for (const [index, { count }] of given.entries()) {
    for (const target of targets[index] ?? []) {
      const sum = count + (byTarget.get(keyOf(target))?.count ?? 0)
      byTarget.set(keyOf(target), { ...target, count: Math.min(sum, MAX.count) })
    }
  }
  return byTarget
}

function targetIn({ userId, code, scoped, departmentId, ownerId }: Target): Target {
  return { userId, code, scoped, departmentId, ownerId }
}

function keyOf(target: Target): string {
  return JSON.stringify(targetIn(target))
}

async function noteCodes(tx: Database, app: string, targets: Target[]): Promise<void> {
  const known = await tx
    .selectFrom('addressedCodes')
    .select('code')
    .where('app', '=', app)
    .execute()
  const codes = new Set(targets.flatMap(({ code }) => code ?? []))
  for (const { code } of known) codes.delete(code)
  if (codes.size === 0) return
  if (known.length + codes.size > MAX.codes) {
    throw new Refusal(409, message('notices.tooManyCodes', { app, max: MAX.codes }))
  }
  const rows = [...codes].map((code) => ({ app, code }))
  await tx.insertInto('addressedCodes').values(rows).execute()
}

export async function markRead(
  tx: Database,
  userId: number,
  { id, andOlder }: Read,
): Promise<InboxChange | undefined> {
  if (!(await tx.selectFrom('notices').select('id').where('id', '=', id).executeTakeFirst())) return
  const write = andOlder
    ? tx
        .insertInto('noticeMarks')
        .values({ userId, upTo: id })
        .onConflict((conflict) =>
          conflict.column('userId').doUpdateSet({ upTo: id }).where('noticeMarks.upTo', '<', id),
        )
    : tx
        .insertInto('noticeReads')
        .values({ userId, noticeId: id })
        .onConflict((conflict) => conflict.doNothing())
  await write.execute()
  return { app: null, targets: [userTarget(userId)] }
}
