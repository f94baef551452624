import { isDeepStrictEqual } from 'node:util'
import type { Database } from '../platform/database/tables.ts'
import type { Seals } from '../platform/secrets/openSeals.ts'
import type { Settings } from '../platform/settings/readSettings.ts'
import { DAY_MS, fromNow, HOUR_MS, now } from '../platform/time/time.ts'
import type { Secrets } from './link/secrets.ts'

/** One sign-in at the back end, as it was when it was read. */
export interface Kept {
  id: string
  secrets: Secrets
  sealed: string
  digest: string | null
  address: string
  heldUntil: string
}

/** Where the secrets of each sign-in wait between calls, for all replicas. */
export interface Vault {
  /** No session has it yet, so it is held for `ms`. */
  add(id: string, secrets: Secrets, address: string, ms: number): Promise<void>
  /** By its own id, or by that of the portal's session. */
  find(which: { id: string } | { sessionId: string }): Promise<Kept | undefined>
  /** Stores what `next` has changed, and keeps what others have changed meanwhile. */
  save(kept: Kept, next: Secrets): Promise<void>
  /** True for one caller at a time, and only while the secrets are still those of `kept`. */
  hold(kept: Kept, ms: number): Promise<boolean>
  release(id: string): Promise<void>
  remove(id: string): Promise<void>
}

export function openVault(db: Database, seals: Seals, settings: Settings): Vault {
  // Under another URL they cannot be opened, and so are never sent there.
  const seal = seals.seal<Secrets>(`backend ${settings.backend?.app} ${settings.backend?.url}`)
  // The last day is for a sign-out that finds the back end down.
  const close = (secrets: Secrets) => seal.close(secrets, settings.sessionHours * HOUR_MS + DAY_MS)
  const update = (id: string) => db.updateTable('backendSessions').where('id', '=', id)

  const vault: Vault = {
    async add(id, secrets, address, ms) {
      const row = { id, secrets: await close(secrets), address, heldUntil: fromNow(ms) }
      await db.insertInto('backendSessions').values(row).execute()
    },

    async find(which) {
      const id =
        'id' in which
          ? which.id
          : db.selectFrom('sessions').select('backendId').where('id', '=', which.sessionId)
      const query = db.selectFrom('backendSessions').selectAll().where('id', '=', id)
      const row = await query.executeTakeFirst()
      const secrets = row && (await seal.open(row.secrets))
      if (row && !secrets) await vault.remove(row.id)
      return row && secrets && { ...row, secrets, sealed: row.secrets }
    },

    async save(kept, next) {
      if (isDeepStrictEqual(kept.secrets, next)) return
      let stored: Kept | undefined = kept
      while (stored) {
        const { numUpdatedRows } = await update(kept.id)
          .set({ secrets: await close(merged(kept.secrets, next, stored.secrets)) })
          .where('secrets', '=', stored.sealed)
          .executeTakeFirstOrThrow()
        stored = numUpdatedRows > 0 ? undefined : await vault.find({ id: kept.id })
      }
    },

    async hold({ id, sealed }, ms) {
      const { numUpdatedRows } = await update(id)
        .set({ heldUntil: fromNow(ms) })
        .where((eb) => eb('secrets', '=', sealed).and('heldUntil', '<=', now()))
        .executeTakeFirstOrThrow()
      return numUpdatedRows > 0
    },

    release: async (id) => void (await update(id).set({ heldUntil: '' }).execute()),

    async remove(id) {
      await db.deleteFrom('backendSessions').where('id', '=', id).execute()
    },
  }
  return vault
}

function merged(was: Secrets, next: Secrets, stored: Secrets): Secrets {
  const names = Object.keys({ ...stored.cookies, ...next.cookies })
  const cookies = names.flatMap((name) => {
    const value = (was.cookies[name] === next.cookies[name] ? stored : next).cookies[name]
    return value === undefined ? [] : [[name, value]]
  })
  const { credential } = isDeepStrictEqual(was.credential, next.credential) ? stored : next
  return { credential, cookies: Object.fromEntries(cookies) }
}
