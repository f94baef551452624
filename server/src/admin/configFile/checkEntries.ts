import { z } from 'zod'
import { MAX_FIELD_ERRORS } from '../../platform/http/problems.ts'
import { giveWay } from '../../platform/time/inTurns.ts'
import { configOf, ENTRIES } from './schemas.ts'

const results = new WeakMap<object, z.ZodSafeParseResult<unknown>>()

/** `Config`, for a body whose entries `checkEntries` has been through. It does not check them again. */
export const CheckedConfig = configOf(
  (schema) =>
    z.unknown().transform((entry, context) => {
      const { data, error } = results.get(Object(entry)) ?? schema.safeParse(entry)
      for (const issue of error?.issues ?? []) context.addIssue({ ...issue })
      return data
    }) as never,
)

/**
 * Checks a file's entries one by one, as all at once would stall the server. It drops the items that
 * follow as many faults as a refusal lists. The body stays invalid, and zod, which collects every
 * fault, does not fill the heap or the stack with them.
 */
export async function checkEntries(body: unknown): Promise<void> {
  let faults = 0

  function* itemsUntilFull(list: unknown): Generator<unknown> {
    if (!Array.isArray(list)) return
    let kept = 0
    while (kept < list.length && faults < MAX_FIELD_ERRORS) yield list[kept++]
    list.length = kept
  }

  function check(schema: z.core.$ZodType, value: unknown): z.ZodSafeParseResult<unknown> {
    if (schema instanceof z.ZodOptional) return check(schema.unwrap(), value)
    const before = faults
    if (schema instanceof z.ZodArray) {
      for (const item of itemsUntilFull(value)) check(schema.element, item)
    } else if (schema instanceof z.ZodObject) {
      for (const [name, list] of Object.entries(Object(value))) {
        if (Array.isArray(list) && Object.hasOwn(schema.shape, name))
          check(schema.shape[name], list)
      }
    }
    const result = z.safeParse(schema, value)
    faults = before + (result.error?.issues.length ?? 0)
    return result
  }

  for (const [section, schema] of Object.entries(ENTRIES)) {
    for (const entry of itemsUntilFull(Object(body)[section])) {
      await giveWay()
      results.set(Object(entry), check(schema, entry))
    }
  }
}
