import { isChinese, isIdentifier, labelOf } from '../resource/names.ts'
import { isNumber, isPicked, isText, type Field, type Kind } from '../resource/Resource.ts'
import { listOf, numberOf, textOf, type Json, type Schema } from './schemas.ts'

/** A text that may be longer than this gets several lines. */
const ONE_LINE = 255
const LONG_NAMES = /^(body|content|description|details|overview|summary|notes?|remarks?|comment)$/i

/** Validators give these bounds to any integer. */
const NO_LIMIT = 2 ** 31 - 1

const NOWHERE = { list: false, read: false, add: false, edit: false }

/** The field that a schema describes, or why it gives none. */
export function readField(name: string, schema: Schema): Field | string {
  if (!isIdentifier(name)) return 'its name is not an identifier'
  if (schema.fault) return schema.fault
  if (schema.type === 'array') return 'it is a list'
  if (schema.type === 'object') return 'it is an object'
  const { given } = schema
  const format = textOf(given['format'])
  if (format === 'binary' || format === 'byte') return 'it is a file'
  if (format === 'password' || /password$/i.test(name)) return 'it is a password'

  const values = listOf(given['enum']).filter(
    (value): value is string | number => typeof value === 'string' || typeof value === 'number',
  )
  const kind = values.length > 0 ? 'enum' : kindOf(name, schema.type, format, given)
  if (!kind) return 'it has no type'
  const field: Field = { name, label: '', kind, required: false, takesEmpty: false, in: NOWHERE }
  return {
    ...field,
    ...limitsOf(field, given),
    takesEmpty: isText(field)
      ? !(format || given['pattern'] || given['minLength'])
      : schema.nullable,
    label: labelIn(given) || labelOf(name, isPicked(field)),
    values: kind === 'enum' ? [...new Set(values)] : undefined,
    initial: initialOf(field, values, given['default']),
  }
}

function kindOf(name: string, type: unknown, format: string, given: Json): Kind | undefined {
  if (type === 'integer' || type === 'number') {
    return format === 'user' || format === 'department' ? format : type
  }
  if (type === 'boolean') return type
  if (type !== 'string') return undefined
  if (format === 'date') return 'date'
  if (format === 'date-time') return 'datetime'
  const max = numberOf(given['maxLength'])
  const isLong = max === undefined ? LONG_NAMES.test(name) : max > ONE_LINE
  return isLong && !format ? 'longtext' : 'text'
}

function limitsOf(field: Field, given: Json): Pick<Field, 'min' | 'max'> {
  const limit = (keyword: string): number | undefined => {
    const value = numberOf(given[keyword])
    return value !== undefined && Math.abs(value) < NO_LIMIT ? value : undefined
  }
  if (isText(field)) return { min: limit('minLength') || undefined, max: limit('maxLength') }
  if (!isNumber(field)) return {}

  /** No control can exclude its bound, so a fraction's is left to the service. */
  function bound(inclusive: string, exclusive: string, inward: number): number | undefined {
    const open = limit(given[exclusive] === true ? inclusive : exclusive)
    if (open === undefined) return limit(inclusive)
    return field.kind === 'integer' ? open + inward : open
  }
  return {
    min: bound('minimum', 'exclusiveMinimum', 1),
    max: bound('maximum', 'exclusiveMaximum', -1),
  }
}

/** Chinese documents name a field in its description, where English ones write a sentence. */
function labelIn(given: Json): string {
  const [start = ''] = textOf(given['description']).split(/[,，.。:：;；(（]| (?=\d)/)
  const title = textOf(given['title'])
  return title || (isChinese(start) && start.length <= 16 ? start.trim() : '')
}

function initialOf(field: Field, values: unknown[], given: unknown): Field['initial'] {
  if (field.kind === 'enum') return values.includes(given) ? (given as string | number) : undefined
  if (isNumber(field)) return numberOf(given)
  if (field.kind === 'boolean') return given === true
  return isText(field) && typeof given === 'string' ? given : undefined
}
