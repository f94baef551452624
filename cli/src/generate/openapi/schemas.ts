import querystring from 'node:querystring'

/** An object of the document. Nothing in it is trusted to have the type that it should. */
export type Json = Record<string, unknown>

/** A schema with its references, `allOf` and "or null" worked out. */
export interface Schema {
  type: string | undefined
  nullable: boolean
  /** Why it cannot be understood. */
  fault?: string | undefined
  /** Its other keywords. */
  given: Json
  required: unknown[]
  /** Read on demand, as a schema may contain itself. */
  properties(): Map<string, Schema>
  items(): Schema
}

export const objectOf = (value: unknown): Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Json) : {}

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value.replace(/[\s\p{Cc}]+/gu, ' ').trim() : ''

export const numberOf = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isFinite(value) ? value : undefined

/** Follows `$ref` within the document. One that leads nowhere, or in a circle, stays in the result. */
export function follow(document: Json, value: unknown, seen: string[] = []): Json {
  const { $ref, ...beside } = objectOf(value)
  if (typeof $ref !== 'string') return beside
  if (!$ref.startsWith('#/') || seen.includes($ref)) return objectOf(value)
  let target: unknown = document
  for (const part of $ref.split('/').slice(1)) {
    const name = querystring.unescape(part).replaceAll('~1', '/').replaceAll('~0', '~')
    target = Array.isArray(target) ? target[Number(name)] : objectOf(target)[name]
  }
  if (target === undefined) return objectOf(value)
  return { ...follow(document, target, [...seen, $ref]), ...beside }
}

export function schemaOf(document: Json, value: unknown): Schema {
  const parts = partsOf(document, value, [])
  const given: Json = Object.fromEntries(parts.flatMap(Object.entries))
  const types = [given['type']].flat().filter((type) => typeof type === 'string')
  const [type, otherType] = types.filter((one) => one !== 'null')
  const members = parts.flatMap((part) => Object.entries(objectOf(part['properties'])))
  const isUnion = otherType !== undefined || given['oneOf'] !== undefined
  return {
    type: type ?? (members.length > 0 ? 'object' : undefined),
    nullable: types.includes('null') || given['nullable'] === true,
    fault: faultOf(given['$ref']) ?? (isUnion ? 'it has several types' : undefined),
    given,
    required: parts.flatMap((part) => listOf(part['required'])),
    properties: () => new Map(members.map(([name, one]) => [name, schemaOf(document, one)])),
    items: () => schemaOf(document, given['items']),
  }
}

function faultOf($ref: unknown): string | undefined {
  if (typeof $ref !== 'string') return undefined
  return $ref.startsWith('#')
    ? `its $ref ${textOf($ref)} leads to no schema`
    : `its $ref ${textOf($ref)} is in another file, so bundle the document first`
}

/** The plain schemas that make up one, with those that count most at the end. */
function partsOf(document: Json, value: unknown, above: unknown[]): Json[] {
  if (above.includes(value)) return []
  const { allOf, anyOf, oneOf, ...own } = follow(document, value)
  const within = (part: unknown): Json[] => partsOf(document, part, [...above, value])
  const options = listOf(anyOf ?? oneOf)
  const real = options.filter((one) => objectOf(one)['type'] !== 'null')
  const parts = [...listOf(allOf), ...(real.length === 1 ? real : [])].flatMap(within)
  if (real.length > 1) {
    const choices = real
      .map((one) => follow(document, one))
      .map((one) => ('const' in one ? [one['const']] : one['enum']))
    parts.push(choices.every(Array.isArray) ? { enum: choices.flat() } : { oneOf: real })
  }
  return [...parts, ...(real.length < options.length ? [{ nullable: true }] : []), own]
}
