import { isDeepStrictEqual } from 'node:util'
import { admit, type Actor, type SystemCode } from '../../access/actors/admit.ts'
import { snapshotIn } from '../../access/store/noteWrites.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { about, message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { giveWay } from '../../platform/time/inTurns.ts'

/** Runs the work for one entry, such as `roles.3`, and makes a refusal point into the file. */
export async function atEntry(place: string, name: string, work: () => unknown): Promise<void> {
  await giveWay()
  try {
    await work()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const field = error.field ? `${place}.${error.field}` : place
    throw new Refusal(error.status, about(name, error.wording), field)
  }
}

/** Takes one key for each entry of a section. An entry without one cannot clash. */
export function requireDistinct(section: string, keys: (string | null | undefined)[]): void {
  const seen = new Set<string>()
  for (const [index, key] of keys.entries()) {
    if (key == null) continue
    if (seen.has(key))
      throw new Refusal(400, message('config.twice', { key }), `${section}.${index}`)
    seen.add(key)
  }
}

/** Those of the fields of `base` in which `item` differs from it. */
export function differingFrom<Base extends object>(
  base: Base,
  item: { [Field in keyof Base]: unknown },
): Partial<Base> {
  const fields = Object.keys(base) as (keyof Base)[]
  const differing = fields.filter((field) => !isDeepStrictEqual(item[field], base[field]))
  return Object.fromEntries(differing.map((field) => [field, item[field]])) as Partial<Base>
}

/** For the next step, whose checks must see what the earlier ones wrote. */
export async function caughtUp(write: Write): Promise<Write> {
  return { ...write, before: await snapshotIn(write) }
}

/** Each code has a scope of its own. It is read from before the file, which cannot widen it. */
export function withCode({ actor }: Write, code: SystemCode): Actor {
  return admit(actor.snapshot, actor.user, [code])
}
