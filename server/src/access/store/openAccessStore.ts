import type { HolderChange } from '@portico/shared/access'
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
import { loadSnapshot, type Snapshot } from '../model/loadSnapshot.ts'
import { readSnapshot } from '../model/readSnapshot.ts'
import { modelEvents } from './modelEvents.ts'
import { noteWrites, outdatedBy } from './noteWrites.ts'
import { settleUsers } from './settleUsers.ts'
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
  /** The work saves this role and no other, so the others need not be read again. */
  role?: string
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
  onChange(listener: () => void): void
  /** Takes over what other processes have written. */
  refresh(): Promise<void>
  /** Changes roles, nodes, apps or departments. */
  changeModel<Result>(
    actor: Actor,
    work: Work<Write, Result>,
    options?: Options,
  ): Promise<Outcome<Result>>
  /** Changes the users with these ids or makes new ones, and nothing else. */
  changeUsers<Result>(
    actor: Actor,
    ids: readonly number[],
    work: Work<Write, Result>,
    options?: Pick<Options, 'dryRun'>,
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

interface Performed<Result> extends Outcome<Result> {
  watch: Watch
  changes: HolderChange[]
}

export async function openAccessStore(db: Database, settings: Settings): Promise<AccessStore> {
  const listeners: (() => void)[] = []
  // They all need one lock. Waiting for it in the database, each would hold a connection.
  const writes = createWriteQueue(1)
  let snapshot = await readSnapshot(db)

  async function begin(tx: Database): Promise<Change> {
    // Raising the revision first locks its row, so that writes are checked one after another.
    const { revision } = await tx
      .updateTable('portal')
      .set((eb) => ({ revision: eb('revision', '+', 1) }))
      .returning('revision')
      .executeTakeFirstOrThrow()
    const isFresh = snapshot.revision === revision - 1
    const before = isFresh ? snapshot : await loadSnapshot(tx, revision - 1)
    return { tx: noteWrites(tx), before }
  }

  function commit<Result>(options: Options, work: Work<Change, Outcome<Result>>) {
    return writes.run(() => transact(options, work))
  }

  async function transact<Result>(
    { dryRun }: Options,
    work: Work<Change, Outcome<Result>>,
  ): Promise<Outcome<Result>> {
    if (dryRun) {
      const tx = await db.startTransaction().execute()
      try {
        return await work(await begin(tx))
      } finally {
        await tx.rollback().execute()
      }
    }
    const outcome = await db.transaction().execute(async (tx) => work(await begin(tx)))
    if (outcome.after.revision > snapshot.revision) snapshot = outcome.after
    for (const listener of listeners) listener()
    return outcome
  }

  function commitAs<Result>(author: Actor, plan: Omit<Plan, 'author'>, work: Work<Write, Result>) {
    return commit(plan, async (change) => {
      const { tx, before } = change
      const account = await findEnabledAccount(tx, author.user.id)
      if (!account) throw new Refusal(403, message('access.accountOff'))
      const actor = { ...author, ...admit(before, account, author.codes) }
      const { result, after, watch, changes } = await perform(change, { ...plan, author }, () =>
        work({ ...change, actor }),
      )
      // An admin may give all.
      const others = actor.grants.admin ? [] : await findConcerned(tx, before, after, watch.watched)
      const unmoved = others.map((holder) => ({ before: holder, after: holder }))
      await guardWrite(tx, settings, actor, after, [...changes, ...unmoved])
      return { result, after }
    })
  }

  return {
    current: () => snapshot,
    onChange: (listener) => void listeners.push(listener),
    async refresh() {
      const known = snapshot
      const stored = await readSnapshot(db)
      // Unless a write came in between, even a lower revision is the truth: a failover can lose some.
      if (snapshot === known || stored.revision > snapshot.revision) snapshot = stored
      for (const listener of listeners) listener()
    },
    changeModel: (actor, work, options) => commitAs(actor, { ...options }, work),
    changeUsers: (actor, users, work, options) => commitAs(actor, { ...options, users }, work),
    changeUnguarded: (work, options = {}) =>
      commit(options, (change) => perform(change, { author: {}, ...options }, work)),
  }
}

/** Does the work and records its effects in the same transaction. */
async function perform<Result>(
  change: Change,
  { author, users = [], role }: Plan,
  work: Work<Change, Result>,
): Promise<Performed<Result>> {
  const watch = await watchUsers(change.tx, users)
  const result = await work(change)
  const { tx, before } = change
  const outdated = { snapshot: before, ...outdatedBy(tx, role) }
  const after = await loadSnapshot(tx, before.revision + 1, outdated)
  await recordEvents(tx, author, modelEvents(before, after))
  return { result, after, watch, changes: await settleUsers(change, after, author, watch) }
}
