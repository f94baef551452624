import { isWritten, type Field, type Note } from '../resource/Resource.ts'
import { readField } from './readField.ts'
import type { Schema } from './schemas.ts'

/** A row of the list, the record that is read, and the bodies that add and change one. */
export type Shapes = Record<keyof Field['in'], Schema | undefined>

/** The fields of all shapes, less the key and the version that the service gives out. */
export function readFields(shapes: Shapes, key: string, versioned: boolean, note: Note): Field[] {
  // A body has the limits, so its schema of a field comes first.
  const members = [shapes.add, shapes.edit, shapes.read, shapes.list].flatMap((shape) => [
    ...(shape?.properties() ?? []),
  ])
  const fields = [...Map.groupBy(members, ([name]) => name)].flatMap(([name, described]) => {
    const schemas = described.map(([, schema]) => schema) as [Schema, ...Schema[]]
    // People choose some keys, such as a product's code.
    const isChosen = isNeeded(name, [shapes.add], schemas) && schemas[0].type === 'string'
    if (name === key ? !isChosen : name === 'version' && versioned) return []
    return fieldOf(name, schemas, shapes, name === key || name === 'version', note) ?? []
  })
  if (fields.length === 0) throw new Error('Its records have no field that a page can show.')
  return fields
}

const isMarked = (keyword: string, schemas: Schema[]): boolean =>
  schemas.some(({ given }) => given[keyword] === true)

const isNeeded = (name: string, bodies: (Schema | undefined)[], schemas: Schema[]): boolean =>
  !isMarked('readOnly', schemas) && bodies.some((body) => body?.required.includes(name))

function fieldOf(
  name: string,
  schemas: [Schema, ...Schema[]],
  shapes: Shapes,
  isFixed: boolean,
  note: Note,
): Field | undefined {
  const [schema] = schemas
  const needed = isNeeded(name, [shapes.add, shapes.edit], schemas)
  const { title, description } =
    schemas.find(({ given }) => given['title'] ?? given['description'])?.given ?? {}
  const field = readField(name, { ...schema, given: { ...schema.given, title, description } })
  if (typeof field === 'string') {
    const advice = needed ? ' The service requires it, so add it to the editor.' : ''
    note(`Left out the field ${JSON.stringify(name)}: ${field}.${advice}`)
    return undefined
  }

  const isIn = (place: keyof Shapes, unless: string): boolean =>
    !!shapes[place]?.properties().has(name) && !isMarked(unless, schemas)
  const [read, edit] = [isIn('read', 'writeOnly'), isIn('edit', 'readOnly')]
  if (edit && !read) note(`The field ${name} cannot be changed: the record that is read lacks it.`)
  field.in = {
    list: isIn('list', 'writeOnly'),
    read,
    add: isIn('add', 'readOnly'),
    edit: edit && read && !isFixed,
  }
  if (!Object.values(field.in).includes(true)) return undefined

  const isAlwaysThere = isWritten(field)
    ? needed || (field.kind === 'enum' && field.initial !== undefined)
    : !!(shapes.read ?? shapes.list)?.required.includes(name)
  return { ...field, required: isAlwaysThere && !schema.nullable }
}
