import type { Paged } from '@portico/shared/contract'
import type { FastifyReply, FastifySerializerCompiler } from 'fastify'
import { z } from 'zod'
import { inTurns } from '../time/inTurns.ts'

export const JSON_TYPE = 'application/json; charset=utf-8'

/** Checks a reply against its schema and leaves out all that the schema does not name. */
export const serializeChecked: FastifySerializerCompiler<z.ZodType> = ({ schema }) => {
  // On first use, as compiling the schemas of all routes would slow every start.
  let compiled: z.ZodType | undefined
  return (reply) => JSON.stringify((compiled ??= z.compile(schema)).parse(reply))
}

/** For a large reply that is built field by field, so that it holds nothing to leave out. */
export const serializeAsIs = (): ((reply: unknown) => string) => JSON.stringify

/** The JSON of an object whose fields may be long lists. Those are written a batch at a time. */
export async function jsonInTurns(
  object: object,
  stringify: (batch: never[]) => string = JSON.stringify,
): Promise<Buffer> {
  const parts: Buffer[] = []
  const write = (text: string) => parts.push(Buffer.from(text))
  for (const [name, value] of Object.entries(object)) {
    if (value === undefined) continue
    write(`${parts.length > 0 ? ',' : ''}${JSON.stringify(name)}:`)
    if (!Array.isArray(value) || value.length === 0) {
      write(JSON.stringify(value))
      continue
    }
    let opening = '['
    for await (const batch of inTurns(value as never[])) {
      const json = stringify(batch)
      write(opening + json.slice(json.indexOf('[') + 1, json.lastIndexOf(']')))
      opening = ','
    }
    write(']')
  }
  return Buffer.concat([Buffer.from('{'), ...parts, Buffer.from('}')])
}

/** Sends a list that has no pages. Its items are made, checked and written a batch at a time. */
export async function sendList<Item>(
  reply: FastifyReply,
  { items, total }: Paged<Item>,
  present = (item: Item): unknown => item,
): Promise<never> {
  const checked = (batch: Item[]) => String(reply.serialize({ items: batch.map(present), total }))
  const json = await jsonInTurns({ items, total }, checked)
  return reply.type(JSON_TYPE).send(json) as never
}
