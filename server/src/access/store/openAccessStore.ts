import type { Database } from '../../platform/database/tables.ts'
import { createWriteQueue } from '../../platform/database/waitingWrites.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { admit, type Actor } from '../actors/admit.ts'
import type { Author } from '../actors/author.ts'
import { recordEvents } from '../audit/recordEvent.ts'
import { findConcerned } from '../invariants/findConcerned.ts'
import { guardWrite } from '../invariants/guardWrite.ts'
import { findEnabledAccount } from '../model/accounts.ts'
import { loadSnapshot, type Outdated, type Snapshot } from '../model/loadSnapshot.ts'
import { audienceOf, type Audience } from './audienceOf.ts'
import { logWrite, stepTo, stepToLatest, type Position, type Step } from './changeLog.ts'
import { modelEvents } from './modelEvents.ts'
import { noteWrites, outdatedBy } from './noteWrites.ts'
import { settleUsers, type Settled } from './settleUsers.ts'
import { watchUsers, type Watch } from './watchers.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    access: AccessStore
  }
}

export interface Change {
  tx: Database
  before: Snapshot
}

/** A change by a user, who is admitted once more inside its transaction. */
export interface Write extends Change {
  actor: Actor
}

interface Options {
  /** The existing users that the work changes. Those that it makes need no mention. */
  users?: readonly number[]
  /** Runs the work and every check, and then undoes it. */
  dryRun?: boolean
}

interface Outcome<Result> {
  result: Result
  after: Snapshot
}

type Work<Input, Result> = (input: Input) => Promise<Result>

/** The only way to write anything that decides access. It records every difference that it sees. */
export interface AccessStore {
  current(): Snapshot
  onChange(listener: (audience: Audience) => void): void
  /** Takes over what other processes have written. */
  refresh(): Promise<void>
  /** Changes roles, nodes, apps or departments. */
  changeModel<Result>(
    actor: Actor,
    work: Work<Write, Result>,
    options?: Options,
  ): Promise<Outcome<Result>>
  /** `changeModel`, for work that changes the users with these ids or makes new ones. */
  changeUsers<Result>(
    actor: Actor,
    ids: readonly number[],
    work: Work<Write, Result>,
  ): Promise<Outcome<Result>>
  /**
   * Audited, but held to no invariant. For whoever runs the server, and for an `author` whose write
   * has checks of its own, such as a release or a single sign-on.
   */
  changeUnguarded<Result>(
    work: Work<Change, Result>,
    options?: Options & { author?: Author },
  ): Promise<Outcome<Result>>
}

interface Plan extends Options {
  author: Author
}

interface Performed<Result> extends Outcome<Result>, Settled {
  outdated: Outdated
  watch: Watch
}

export async function openAccessStore(db: Database, settings: Settings): Promise<AccessStore> {
  const listeners: ((audience: Audience) => void)[] = []
  // They all need one lock. Waiting for it in the database, each would hold a connection.
  const writes = createWriteQueue(1)
  let position: Position = await stepToLatest(db)

  async function begin(tx: Database, from: Position): Promise<{ start: Step; change: Change }> {
    // Raising the revision first locks its row, so that writes are checked one after another.
    const { revision } = await tx
      .updateTable('portal')
      .set((eb) => ({ revision: eb('revision', '+', 1) }))
      .returning('revision')
      .executeTakeFirstOrThrow()
    const start = await stepTo(tx, revision - 1, from)
    return { start, change: { tx: noteWrites(tx, start.snapshot), before: start.snapshot } }
  }

  function take(from: Position, { effect, ...next }: Step): void {
    // Unless a step came in between, even a lower revision is the truth: a failover can lose some.
    if (position !== from && next.snapshot.revision <= position.snapshot.revision) return
    position = next
    for (const listener of listeners) listener(effect.audience)
  }

  function commit<Result>(options: Options, work: Work<Change, Performed<Result>>) {
    return writes.run(() => transact(options, work))
  }

  async function transact<Result>(
    { dryRun }: Options,
    work: Work<Change, Performed<Result>>,
  ): Promise<Outcome<Result>> {
    if (dryRun) {
      const tx = await db.startTransaction().execute()
      try {
        return await work((await begin(tx, position)).change)
      } finally {
        await tx.rollback().execute()
      }
    }
    const from = position
    const { result, step } = await db.transaction().execute(async (tx) => {
      const { start, change } = await begin(tx, from)
      const { result, after, outdated, touched } = await work(change)
      const effect = { outdated, audience: audienceOf([change.before, after], touched) }
      return { result, step: await logWrite(tx, start, after, effect) }
    })
    take(from, step)
    return { result, after: step.snapshot }
  }

  function commitAs<Result>(author: Actor, plan: Options, work: Work<Write, Result>) {
    return commit(plan, async (change) => {
      const { tx, before } = change
      const account = await findEnabledAccount(tx, author.user.id)
      if (!account) throw new Refusal(403, message('access.accountOff'))
      const actor = { ...author, ...admit(before, account, author.codes) }
      const performed = await perform(change, { ...plan, author }, () => work({ ...change, actor }))
      const { after, watch, changes } = performed
      // An admin may give all.
      const others = actor.grants.admin ? [] : await findConcerned(tx, actor, after, watch.watched)
      const unmoved = others.map((holder) => ({ before: holder, after: holder }))
      await guardWrite(tx, settings, actor, after, [...changes, ...unmoved])
      return performed
    })
  }

  return {
    current: () => position.snapshot,
    onChange: (listener) => void listeners.push(listener),
    async refresh() {
      const from = position
      take(from, await stepToLatest(db, from))
    },
    changeModel: (actor, work, options) => commitAs(actor, { ...options }, work),
    changeUsers: (actor, users, work) => commitAs(actor, { users }, work),
    changeUnguarded: (work, options = {}) =>
      commit(options, (change) => perform(change, { author: {}, ...options }, work)),
  }
}

/** Does the work and records its effects in the same transaction. */
async function perform<Result>(
  change: Change,
  { author, users = [] }: Plan,
  work: Work<Change, Result>,
): Promise<Performed<Result>> {
  const watch = await watchUsers(change.tx, users)
  const result = await work(change)
  const { tx, before } = change
  const outdated = outdatedBy(tx)
  const after = await loadSnapshot(tx, before.revision + 1, before, outdated)
  await recordEvents(tx, author, await modelEvents(before, after))
  return { result, after, outdated, watch, ...(await settleUsers(change, after, author, watch)) }
}
