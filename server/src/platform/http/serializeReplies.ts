import type { Paged } from '@portico/shared/contract'
import type { FastifyReply, FastifySerializerCompiler } from 'fastify'
import { z } from 'zod'
import { inTurns } from '../time/inTurns.ts'

/** Checks a reply against its schema and leaves out all that the schema does not name. */
export const serializeChecked: FastifySerializerCompiler<z.ZodType> = ({ schema }) => {
  // On first use, as compiling the schemas of all routes would slow every start.
  let compiled: z.ZodType | undefined
  return (reply) => JSON.stringify((compiled ??= z.compile(schema)).parse(reply))
}

/** For a large reply that is built field by field, so that it holds nothing to leave out. */
export const serializeAsIs = (): ((reply: unknown) => string) => JSON.stringify

/** Sends a list that has no pages. Its items are made, checked and written a batch at a time. */
export async function sendList<Item>(
  reply: FastifyReply,
  { items, total }: Paged<Item>,
  present = (item: Item): unknown => item,
): Promise<never> {
  const parts: string[] = []
  for await (const batch of inTurns(items)) {
    const json = String(reply.serialize({ items: batch.map(present), total }))
    parts.push(json.slice(json.indexOf('[') + 1, json.lastIndexOf(']')))
  }
  return reply.type('application/json').send(`{"items":[${parts}],"total":${total}}`) as never
}
