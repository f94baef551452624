import { isNumber, isText, isWritten, type Call, type Field } from '../resource/Resource.ts'
import type { Plan } from './Plan.ts'
import { keyOf, lines, literal, memberAt, object, paragraphs } from './syntax.ts'
import { labelText } from './words.ts'

/** The value of a field in the sample row with this number. */
export function sampleOf(field: Field, number: number, { language, main, words }: Plan) {
  const { min, max, values } = field
  if (values) return values[(number - 1) % values.length]
  if (isText(field)) {
    const noun = field === main && language === 'en' ? words.editing.en : labelText(field)[language]
    const text = `${noun} ${number}`.padEnd(Math.min(min ?? 0, 200), String(number))
    return text.length > (max ?? Infinity) ? String(number).repeat(min ?? 1) : text
  }
  if (isNumber(field)) return Math.min(Math.max(number * 10, min ?? -Infinity), max ?? Infinity)
  if (field.kind === 'boolean') return number === 1
  if (field.kind === 'date') return `2026-01-0${number}`
  return field.kind === 'datetime' ? `2026-01-0${number}T09:00:00Z` : number
}

export const sampleKey = (number: number, plan: Plan) => {
  const chosen = plan.fields.find(({ name }) => name === plan.key.name)
  if (chosen) return sampleOf(chosen, number, plan)
  return plan.key.type === 'number' ? number : String(number)
}

/** A service in memory, which answers in the shapes that the real one does. */
export function mockModule(plan: Plan): string {
  const { names, calls, key, versioned, fields } = plan
  const samplesOf = (chosen: Field[], number: number): string[] =>
    chosen.map((field) => `${field.name}: ${literal(sampleOf(field, number, plan))}`)
  const isChosen = fields.some(({ name }) => name === key.name)
  const row = (number: number): string =>
    object(
      !isChosen && `${key.name}: ${literal(sampleKey(number, plan))}`,
      versioned && 'version: 1',
      ...samplesOf(fields, number),
    )

  const isWrapped = plan.successCode !== undefined
  const reply = (code: string): string =>
    isWrapped ? object(`code: ${literal(plan.successCode)}`, `data: ${code}`) : code
  const record = (call: Call): string => {
    if (call.recordAt) return reply(nest([[call.recordAt, 'row']]))
    return isWrapped ? reply('null') : 'status(204)'
  }
  const route = (call: Call, taken: (string | false)[], ...body: (string | false)[]): string => {
    const parameter = taken.some(Boolean) ? object(...taken) : ''
    return `'${call.method} ${call.path}': (${parameter}) => {\n${lines(...body)}\n},`
  }
  const holderOf = ({ key }: Call): string => (key?.in === 'body' ? 'body' : 'params')
  const sent = ({ bodyAt }: Call): string =>
    bodyAt
      ? memberAt(`(body as { ${bodyAt}: ${names.type} })`, [bodyAt])
      : `(body as ${names.type})`
  const finding = (call: Call): string => {
    const { in: place = 'path', name = 'id' } = call.key ?? {}
    const holder =
      place === 'body' ? memberAt('Object(body)', call.bodyAt ? [call.bodyAt] : []) : 'params'
    return `find(${memberAt(holder, [name])})`
  }
  const found = (call: Call): string => `const row = ${finding(call)}\nif (!row) return status(404)`

  const readRoute = (call: Call): string =>
    record(call) === 'row'
      ? `'GET ${call.path}': ({ params }) => ${finding(call)} ?? status(404),`
      : route(call, ['params'], found(call), `return ${record(call)}`)

  const { add, read, edit, delete: remove } = calls
  const nextKey = key.type === 'number' ? '++lastId' : 'String(++lastId)'
  const listing = listBody(plan, reply)
  const routes = lines(
    route(calls.list, [listing.length > 1 && 'params'], ...listing),
    read && readRoute(read),
    add &&
      route(
        add,
        ['body'],
        `const row: ${names.type} = ${object(
          `...${sent(add)}`,
          !isChosen && `${key.name}: ${nextKey}`,
          versioned && 'version: 1',
          ...samplesOf(
            fields.filter((field) => !isWritten(field)),
            1,
          ),
        )}`,
        'rows.unshift(row)',
        `return ${record(add)}`,
      ),
    edit &&
      route(
        edit,
        [holderOf(edit) === 'params' && 'params', 'body'],
        found(edit),
        versioned && `if (${sent(edit)}.version !== row.version) return status(409)`,
        `Object.assign(row, ${edit.bodyAt ? sent(edit) : 'body'}${versioned ? ', { version: row.version + 1 }' : ''})`,
        `return ${record(edit)}`,
      ),
    remove &&
      route(
        remove,
        [holderOf(remove)],
        found(remove),
        'rows.splice(rows.indexOf(row), 1)',
        `return ${record({ ...remove, recordAt: undefined })}`,
      ),
  )

  return paragraphs(
    `import type { Replies } from '@portico/shared/testing'\nimport type { ${names.type} } from './api.ts'`,
    lines(
      `const rows: ${names.type}[] = [${row(1)}, ${row(2)}]`,
      add && !isChosen && 'let lastId = rows.length',
    ),
    lines(
      (read || edit || remove) &&
        `const find = (id: unknown) => rows.find((row) => String(row.${key.name}) === String(id))`,
      routes.includes(' status(') &&
        'const status = (code: number) => new Response(null, { status: code })',
    ),
    `export default {\n${routes}\n} satisfies Replies`,
  )
}

function listBody(
  { calls: { list }, fields, main }: Plan,
  reply: (code: string) => string,
): string[] {
  const tests = list.filters.flatMap((filter) => {
    const asked = `params.${filter.name}`
    const field =
      fields.find(({ name }) => name === filter.name) ??
      (/search|keyword|^q(uery)?$/i.test(filter.name) ? main : undefined)
    if (!field) return []
    if (!isText(field))
      return [`.filter((row) => !${asked} || String(row.${field.name}) === ${asked})`]
    const value = field.required ? `row.${field.name}` : `(row.${field.name} ?? '')`
    return [`.filter((row) => ${value}.includes(String(${asked} ?? '')))`]
  })
  const all = tests.length > 0 ? 'found' : 'rows'
  const body = tests.length > 0 ? [`const found = rows${tests.join('')}`] : []
  const { paging, itemsAt, totalAt } = list
  if (paging) {
    const given = `Number(${memberAt('params', [paging.start])})`
    const start = { page: `(${given} - 1) * size`, pageFromZero: `${given} * size`, offset: given }
    body.push(
      `const size = Number(${memberAt('params', [paging.size])})`,
      `const start = ${start[paging.by]}`,
    )
  }
  const parts: [string[], string][] = [
    [itemsAt, paging ? `${all}.slice(start, start + size)` : all],
  ]
  if (totalAt) parts.push([totalAt, `${all}.length`])
  return [...body, `return ${reply(nest(parts))}`]
}

/** An object that has each piece of code at its path. */
function nest(parts: [string[], string][]): string {
  const whole = parts.find(([path]) => path.length === 0)
  if (whole) return whole[1]
  const groups = Map.groupBy(parts, ([[name = '']]) => name)
  return object(
    ...[...groups].map(
      ([name, group]) =>
        `${keyOf(name)}: ${nest(group.map(([path, code]) => [path.slice(1), code]))}`,
    ),
  )
}
