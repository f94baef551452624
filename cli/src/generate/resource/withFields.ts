import { isIdentifier, labelOf } from './names.ts'
import {
  AGREED_PAGING,
  isNumber,
  isPicked,
  isText,
  KINDS,
  type Field,
  type Resource,
} from './Resource.ts'

const OPTIONS = 'required, readonly, min=, max=, label='

/** A resource with no fields yet, whose service has the five usual routes at `path`. */
export function usualResource(name: string, path: string): Resource {
  const one = `${path}/:id`
  const list = { itemsAt: ['items'], totalAt: ['total'], paging: AGREED_PAGING, sorts: [] }
  return {
    name,
    key: { name: 'id', type: 'number' },
    versioned: true,
    enveloped: false,
    fields: [],
    calls: {
      list: { method: 'GET', path, ...list, filters: [plainField('search')] },
      read: { method: 'GET', path: one, recordAt: [] },
      add: { method: 'POST', path, recordAt: [] },
      edit: { method: 'PATCH', path: one, recordAt: [] },
      delete: { method: 'DELETE', path: one },
    },
  }
}

function plainField(name: string): Field {
  const everywhere = { list: true, read: true, add: true, edit: true }
  return {
    name,
    label: labelOf(name),
    kind: 'text',
    required: false,
    takesEmpty: true,
    in: everywhere,
  }
}

/** Applies words such as `title:text:required`. They can only refine the fields of a document. */
export function withFields(resource: Resource, words: string[]): Resource {
  const fields = new Map(resource.fields.map((field) => [field.name, field]))
  const seen = new Set<string>()
  for (const word of words) {
    const [name = '', ...parts] = word.split(':')
    try {
      if (seen.has(name)) throw new Error(`${name} is named twice.`)
      seen.add(name)
      fields.set(name, refine(fields.get(name) ?? newField(name, resource), parts))
    } catch (cause) {
      throw new Error(`The field "${word}": ${(cause as Error).message}`, { cause })
    }
  }
  return { ...resource, fields: [...fields.values()] }
}

function newField(name: string, { fields }: Resource): Field {
  if (fields.length > 0) {
    throw new Error(
      `The document has no such field. It has ${fields.map((one) => one.name).join(', ')}.`,
    )
  }
  if (!isIdentifier(name)) throw new Error('Begin with a name such as dueDate or due_date.')
  if (name === 'id' || name === 'version') throw new Error(`Every record has its ${name} already.`)
  return plainField(name)
}

function refine(given: Field, parts: string[]): Field {
  const field = { ...given }
  let label: string | undefined
  for (const part of parts) {
    const [option, value = ''] = part.split(/=(.*)/s)
    const kind = KINDS.find((one) => one === option)
    if (kind === 'enum') Object.assign(field, { kind, values: choicesIn(value) })
    else if (kind && !value) Object.assign(field, { kind, values: undefined })
    else if (part === 'required') field.required = true
    else if (part === 'readonly') field.in = { ...field.in, add: false, edit: false }
    else if (option === 'min' || option === 'max') field[option] = numberIn(option, value)
    else if (option === 'label' && value.trim()) label = value.trim()
    else throw new Error(`"${part}" is no type (${KINDS.join(', ')}) or option (${OPTIONS}).`)
  }
  if (field.kind !== given.kind) field.initial = undefined
  if (field.label === labelOf(field.name)) field.label = labelOf(field.name, isPicked(field))
  if (parts.some((part) => /^m(in|ax)=/.test(part))) checkLimits(field)
  return { ...field, label: label ?? field.label }
}

function choicesIn(text: string): string[] {
  const values = text.split(/[,，]/).map((value) => value.trim())
  if (values.includes('')) throw new Error('List its choices, as in enum=draft,placed.')
  return [...new Set(values)]
}

function numberIn(option: string, text: string): number {
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text)
  throw new Error(`${option} takes a number, as in ${option}=10.`)
}

function checkLimits(field: Field): void {
  const { min = -Infinity, max = Infinity } = field
  if (!isText(field) && !isNumber(field)) throw new Error('Only texts and numbers have limits.')
  if (min > max) throw new Error('Its min is above its max.')
  const isLength = (limit = 1): boolean => Number.isInteger(limit) && limit >= 0
  if (isText(field) && !(isLength(field.min) && isLength(field.max))) {
    throw new Error('The limits of a text count its characters.')
  }
}
