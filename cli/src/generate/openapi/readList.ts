import {
  AGREED_PAGING,
  type Field,
  type ListCall,
  type Note,
  type Paging,
} from '../resource/Resource.ts'
import type { Operation, Parameter } from './operations.ts'
import { readField } from './readField.ts'
import { listOf, type Schema } from './schemas.ts'

const ITEMS = /^(items|content|records|rows|list|data|results?)$/
const TOTAL = /^(total(_?(count|elements|items|records|rows))?|\w*count)$/i
const PAGE = /^(page(_?(num|no|number|index))?|current(_?page)?)$/i
const OFFSET = /^(offset|skip)$/i
const SIZE = /^(page_?size|size|limit|per_?page|take)$/i

/** More would not fit on a line. */
const MAX_FILTERS = 4

/** The first member that passes, at most three levels down. */
function search(schema: Schema, passes: (name: string, member: Schema) => boolean) {
  let level = [{ at: [] as string[], schema }]
  for (let depth = 0; depth < 3; depth++) {
    level = level.flatMap(({ at, schema }) =>
      [...schema.properties()].map(([name, member]) => ({ at: [...at, name], schema: member })),
    )
    const found = level.find(({ at, schema }) => passes(at.at(-1) ?? '', schema))
    if (found) return found
  }
  return undefined
}

/** Where a reply has its rows. A record that merely contains a list is no list. */
export function rowsIn(reply: Schema): { at: string[]; row: Schema } | undefined {
  const isRows = (schema: Schema): boolean => schema.items().properties().size > 0
  if (isRows(reply)) return { at: [], row: reply.items() }
  if (reply.properties().has('id')) return undefined
  const found =
    search(reply, (name, member) => ITEMS.test(name) && isRows(member)) ??
    search(reply, (name, member) => !/^(errors|sort)$/.test(name) && isRows(member))
  return found && { at: found.at, row: found.schema.items() }
}

export function readList(
  { query, label, reply }: Operation,
  itemsAt: string[],
  note: Note,
): Pick<ListCall, 'totalAt' | 'paging' | 'filters' | 'sorts'> {
  const isCount = ({ type }: Schema): boolean => type === 'integer' || type === 'number'
  const totalAt =
    reply &&
    (
      search(
        reply,
        (name, member) => /^total/i.test(name) && TOTAL.test(name) && isCount(member),
      ) ??
      search(reply, (name, member) => TOTAL.test(name) && !/^page/i.test(name) && isCount(member))
    )?.at

  let paging = pagingIn(query, totalAt?.at(-1) === 'totalElements')
  if (!paging && totalAt) {
    paging = AGREED_PAGING
    if (itemsAt.at(-1) !== 'items') {
      note(
        `${label} names no parameters for paging. It gets page and pageSize: change api.ts if it takes others.`,
      )
    }
  }
  if (paging && !totalAt)
    note(`${label} gives no total, so the list counts only as far as it has read.`)

  const sort = listOf(query.find(({ name }) => name === 'sort')?.schema.given['enum'])
  const sorts = sort.filter((name): name is string => sort.includes(`-${String(name)}`))
  const taken = [paging?.start, paging?.size, sorts.length > 0 && 'sort']
  const filters: Field[] = []
  for (const parameter of query.filter(({ name }) => !taken.includes(name))) {
    const filter = filterOf(parameter, filters.length)
    if (typeof filter !== 'string') filters.push(filter)
    else if (!parameter.required) note(`Left out the filter ${parameter.name}: ${filter}.`)
    else note(`${label} requires ${parameter.name}, but ${filter}. Send it in api.ts.`)
  }
  return { totalAt, paging, filters, sorts }
}

function pagingIn(query: Parameter[], isSpring: boolean): Paging | undefined {
  const [page, offset, size] = [PAGE, OFFSET, SIZE].map((names) =>
    query.find(({ name }) => names.test(name)),
  )
  if (!size) return undefined
  if (!page) return offset && { by: 'offset', start: offset.name, size: size.name }
  const first = page.schema.given['default'] ?? page.schema.given['minimum'] ?? (isSpring ? 0 : 1)
  return { by: Number(first) === 0 ? 'pageFromZero' : 'page', start: page.name, size: size.name }
}

function filterOf({ name, required, schema }: Parameter, count: number): Field | string {
  if (/^(sort|order)(_?(by|order|dir|direction|field))?$/i.test(name)) {
    return 'columns sort only by an enum of `field` and `-field`'
  }
  if ([PAGE, OFFSET, SIZE].some((names) => names.test(name)))
    return 'paging needs a start and a size'
  const field = readField(name, schema)
  if (typeof field === 'string') return field
  if (!['text', 'longtext', 'enum'].includes(field.kind))
    return 'only texts and enums become filters'
  if (required && field.initial === undefined) return 'it has no default'
  return required || count < MAX_FILTERS
    ? { ...field, required }
    : `the list has ${MAX_FILTERS} already`
}
