import type { Direction, Item } from './outline.ts'
import { field, schemaShape, type Resolve, type Schema } from './schemaShape.ts'

interface Message {
  required?: boolean
  content?: Record<string, { schema?: Schema }>
}

interface Operation {
  'x-internal'?: boolean
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[]
  requestBody?: Message
  responses: Record<string, Message>
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>
  components: { schemas: Record<string, Schema> }
}

/** The public routes, and then the named schemas that they use. */
export function routeItems({ paths, components }: OpenApi): Item[] {
  const used = new Map<string, Direction>()
  const resolve: Resolve = (reference, direction) => {
    const name = reference.replace(/.*\//, '')
    used.set(name, direction)
    return { types: [name] }
  }

  function bodyOf(name: string, { content = {}, required = false }: Message, direction: Direction) {
    const [type, { schema = {} } = {}] = Object.entries(content)[0] ?? []
    if (!type) return { name }
    const label = type === 'application/json' ? name : `${name} as ${type}`
    return field(label, schemaShape(schema, direction, resolve), direction, required)
  }

  function partsOf({ parameters = [], requestBody, responses }: Operation): Item[] {
    const inputs = parameters.map(({ name, in: place, required = false, schema }) =>
      field(`${place} ${name}`, schemaShape(schema, 'takes', resolve), 'takes', required),
    )
    const { default: problem = {}, ...successes } = responses
    // Every route fails in the same way, so only the schema is listed.
    bodyOf('error', problem, 'gives')
    return [
      ...inputs,
      ...(requestBody ? [bodyOf('body', requestBody, 'takes')] : []),
      ...Object.entries(successes).map(([status, reply]) => bodyOf(status, reply, 'gives')),
    ]
  }

  const routes = Object.entries(paths)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([path, operations]) =>
      Object.entries(operations)
        .filter(([, operation]) => !operation['x-internal'])
        .map(([method, operation]) => ({
          name: `${method.toUpperCase()} ${path}`,
          children: partsOf(operation),
        })),
    )

  const schemas: Item[] = []
  // It grows as it is read.
  for (const [name, direction] of used) {
    const shape = schemaShape(components.schemas[name] ?? {}, direction, resolve)
    schemas.push({ name, direction, ...shape })
  }
  return [...routes, ...schemas.sort((a, b) => (a.name < b.name ? -1 : 1))]
}
