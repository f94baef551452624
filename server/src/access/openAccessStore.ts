import type { Database } from '../database/tables.ts'
import { Refusal } from '../http/Refusal.ts'
import { findEnabledAccount } from './accounts.ts'
import { admit, type Actor } from './admit.ts'
import { guardWrite } from './guardWrite.ts'
import { loadSnapshot, type Snapshot } from './loadSnapshot.ts'
import { watchEveryone, watchUsers, type Watcher } from './watchers.ts'

export interface Change {
  tx: Database
  before: Snapshot
}

/** A change by a user, who is admitted once more inside its transaction. */
export interface Write extends Change {
  actor: Actor
}

type Outcome<Result> = Promise<{ result: Result; after: Snapshot }>
type Work<Input, Result> = (input: Input) => Promise<Result>

/** The only way to write anything that decides access. */
export interface AccessStore {
  current(): Snapshot
  onChange(listener: () => void): void
  /** Changes roles, nodes, apps or departments, but no user. */
  changeModel<Result>(actor: Actor, work: Work<Write, Result>): Outcome<Result>
  /** Changes the users with these ids or makes new ones, and nothing else. */
  changeUsers<Result>(actor: Actor, ids: number[], work: Work<Write, Result>): Outcome<Result>
  /** For whoever runs the server, who needs no permission. */
  changeAsOperator<Result>(work: Work<Change, Result>): Outcome<Result>
}

export async function openAccessStore(db: Database): Promise<AccessStore> {
  const listeners: (() => void)[] = []
  let snapshot = await db.transaction().execute(async (tx) => {
    const { revision } = await tx.selectFrom('portal').select('revision').executeTakeFirstOrThrow()
    return loadSnapshot(tx, revision)
  })

  async function commit<Result>(work: (change: Change) => Outcome<Result>): Outcome<Result> {
    const outcome = await db.transaction().execute(async (tx) => {
      // Raising the revision first locks its row, so that writes are checked one after another.
      const { revision } = await tx
        .updateTable('portal')
        .set((eb) => ({ revision: eb('revision', '+', 1) }))
        .returning('revision')
        .executeTakeFirstOrThrow()
      const isFresh = snapshot.revision === revision - 1
      return work({ tx, before: isFresh ? snapshot : await loadSnapshot(tx, revision - 1) })
    })
    if (outcome.after.revision > snapshot.revision) snapshot = outcome.after
    for (const listener of listeners) listener()
    return outcome
  }

  function commitAs<Result>(
    { user, codes }: Actor,
    watch: Watcher,
    advance: (change: Change) => Promise<Snapshot>,
    work: Work<Write, Result>,
  ): Outcome<Result> {
    return commit(async (change) => {
      const { tx, before } = change
      const account = await findEnabledAccount(tx, user.id)
      if (!account) throw new Refusal(403, 'Your account is no longer enabled.')
      const actor = admit(before, account, codes)
      const compare = await watch(tx)
      const result = await work({ ...change, actor })
      const after = await advance(change)
      await guardWrite(tx, actor, after, await compare())
      return { result, after }
    })
  }

  return {
    current: () => snapshot,
    onChange: (listener) => void listeners.push(listener),
    changeModel: (actor, work) => commitAs(actor, watchEveryone, reload, work),
    changeUsers: (actor, ids, work) => commitAs(actor, watchUsers(ids), carryOver, work),
    changeAsOperator: (work) =>
      commit(async (change) => ({ result: await work(change), after: await reload(change) })),
  }
}

function reload({ tx, before }: Change): Promise<Snapshot> {
  return loadSnapshot(tx, before.revision + 1)
}

async function carryOver({ before }: Change): Promise<Snapshot> {
  return { ...before, revision: before.revision + 1 }
}
