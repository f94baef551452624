import { oneOf, type Direction, type Item, type Shape } from './outline.ts'

export interface Schema {
  $ref?: string
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  anyOf?: Schema[]
  oneOf?: Schema[]
  allOf?: Schema[]
  items?: Schema
  properties?: Record<string, Schema>
  additionalProperties?: Schema | boolean
  required?: string[]
  [keyword: string]: unknown
}

/** Gives what stands for a reference to another schema. */
export type Resolve = (reference: string, direction: Direction) => Shape

const KEYWORDS = 'minLength maxLength minimum maximum minItems maxItems format pattern default'

/** What a JSON Schema accepts or promises, without its prose. */
export function schemaShape(schema: Schema, direction: Direction, resolve: Resolve): Shape {
  const shapeOf = (part: Schema): Shape => schemaShape(part, direction, resolve)
  const reference = schema.$ref ?? schema.allOf?.[0]?.$ref
  const choices = schema.anyOf ?? schema.oneOf
  const own = direction === 'takes' ? limitsOf(schema) : []
  if (reference || choices) {
    const shape = reference ? resolve(reference, direction) : oneOf(choices?.map(shapeOf) ?? [])
    return { ...shape, traits: [...(shape.traits ?? []), ...own] }
  }

  const { properties = {}, required = [], items, additionalProperties: others } = schema
  const children = Object.entries(properties).map(([name, part]) =>
    field(name, shapeOf(part), direction, required.includes(name)),
  )
  if (items) children.push({ name: '[]', ...shapeOf(items) })
  if (typeof others === 'object') children.push({ name: '*', ...shapeOf(others) })
  const values = 'const' in schema ? [schema.const] : schema.enum
  const types = values?.map((value) => JSON.stringify(value)) ?? [schema.type ?? 'unknown'].flat()
  return { types, traits: own, children }
}

/** A member that the caller must send, or can count on getting, unless it is optional. */
export function field(name: string, shape: Shape, direction: Direction, isRequired: boolean): Item {
  const presence = isRequired ? [direction === 'takes' ? 'required' : 'always'] : []
  return { name, ...shape, direction, traits: [...presence, ...(shape.traits ?? [])] }
}

function limitsOf(schema: Schema): string[] {
  const limits = KEYWORDS.split(' ')
    .filter((keyword) => keyword in schema)
    // Zod bounds every integer, and spells out the pattern of each format.
    .filter((keyword) => Math.abs(Number(schema[keyword])) !== Number.MAX_SAFE_INTEGER)
    .filter((keyword) => keyword !== 'pattern' || !schema['format'])
    .map((keyword) => {
      const value = schema[keyword]
      return `${keyword} ${keyword === 'pattern' ? value : JSON.stringify(value)}`
    })
  return schema.additionalProperties === false ? [...limits, 'closed'] : limits
}

/** A schema whose references lie within itself. */
export function documentItem(name: string, schema: Schema): Item {
  const resolve: Resolve = (reference, direction) => {
    const [, section = '', id = ''] = reference.split('/')
    const target = (schema[section] as Record<string, Schema> | undefined)?.[id]
    if (!target) throw new Error(`The schema of ${name} has no ${reference}.`)
    return schemaShape(target, direction, resolve)
  }
  return { name, direction: 'takes', ...schemaShape(schema, 'takes', resolve) }
}
