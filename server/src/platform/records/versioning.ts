import { hash } from 'node:crypto'
import type { Paged } from '@portico/shared/contract'
import { z } from 'zod'
import { message } from '../i18n/message.ts'
import { Refusal } from '../refusals/Refusal.ts'

export const VERSION_IN_REPLY = {
  version: z.string().describe('Changes with what an edit can set'),
}

export const VERSION_IN_EDIT = {
  version: z.string().max(64).optional().describe('Refuses the edit if the record has another'),
}

export const EXPECTED = z.string().max(64).optional().describe('Refuses if the record has another')

/** The query of a write that has no record in its body, such as a delete or a move. */
export const Expecting = z.object({ version: EXPECTED })

export function digestOf(values: unknown[]): string {
  return hash('sha256', JSON.stringify(values), 'base64url').slice(0, 16)
}

interface Versioning {
  versionOf(record: object): string
  stamp<Item extends object>(record: Item): Item & { version: string }
  stampAll<Item extends object>(list: Paged<Item>): Paged<Item & { version: string }>
  /** Refuses a write that began from another version. Call it inside the write's transaction. */
  requireCurrent(record: object, version: string | undefined): void
}

/**
 * A record's version is a digest of the fields that `update` can set. Unlike a counter, it needs
 * no help from the other ways in which records change, such as an import or a publish. A field in
 * `later` counts only once it is set, so that versions outlast the upgrade that brings it.
 */
export function versioning(
  update: z.ZodObject,
  field = 'version',
  later: string[] = [],
): Versioning {
  const fields = Object.keys(update.shape)

  function versionOf(record: object): string {
    const values = fields.flatMap((name) => {
      const value: unknown = Reflect.get(record, name)
      if (!later.includes(name)) return [value]
      return (Array.isArray(value) ? value.length > 0 : value) ? [name, value] : []
    })
    return digestOf(values)
  }

  const stamp: Versioning['stamp'] = (record) => ({ ...record, version: versionOf(record) })

  return {
    versionOf,
    stamp,
    stampAll: ({ items, total }) => ({ items: items.map(stamp), total }),
    requireCurrent(record, version) {
      if (version === undefined || version === versionOf(record)) return
      throw new Refusal(409, message('records.changed'), field)
    },
  }
}
