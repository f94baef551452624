import {
  AGREED_PAGING,
  isNumber,
  isPicked,
  isWritten,
  type Call,
  type Field,
} from '../resource/Resource.ts'
import type { Plan } from './Plan.ts'
import { keyOf, lines, literal, memberAt, object, paragraphs } from './syntax.ts'

const unlistedIn = ({ fields }: Plan): Field[] =>
  fields.filter((field) => !field.in.list && field.in.read)

export const rowTypeOf = (plan: Plan): string =>
  plan.names.type + (unlistedIn(plan).length > 0 ? 'Row' : '')

/** The record's type and its calls. Only those that differ from the usual are written out. */
export function apiModule(plan: Plan): string {
  const { names, key, fields, calls } = plan
  const path = basePathOf(plan)
  const list = listCall(plan, path)
  const read = calls.read && readCall(calls.read, path, plan)
  const own = [
    key.name !== 'id' && `key: '${key.name}'`,
    list,
    read && 'read',
    calls.add && addCall(calls.add, path, plan),
    calls.edit && editCall(calls.edit, path, plan, read ? 'read' : `${names.client}.read`),
    calls.delete && removeCall(calls.delete, path),
  ].filter(Boolean)
  const row = rowTypeOf(plan)
  const types = [...new Set([names.type, row])].join(', ')
  const omitted = unlistedIn(plan).map(({ name }) => literal(name))

  return paragraphs(
    lines(
      list && "import type { ListQuery } from '@portico/shared'",
      "import { defineResource } from '@portico/shared/ui'",
      "import app from '../app.ts'",
    ),
    lines(...constantsOf(plan)),
    lines(
      `export interface ${names.type} {`,
      !fields.some(({ name }) => name === key.name) && `${key.name}: ${key.type}`,
      plan.versioned && 'version: number',
      ...fields.map((field) => memberOf(field, plan)),
      '}',
    ),
    omitted.length && `export type ${row} = Omit<${names.type}, ${omitted.join(' | ')}>`,
    read,
    `export const ${names.client} = defineResource<${types}>(app, '${path}'${own.length > 0 ? `, {\n${own.join(',\n')}}` : ''})`,
  )
}

function basePathOf({ calls, name }: Plan): string {
  const { path } = calls.list
  return path.slice(0, `${path}/`.lastIndexOf(`/${name}/`) + name.length + 1)
}

function constantsOf({ choices, translated, language }: Plan): string[] {
  return [...new Set(choices.values())].map(({ name, values, labels }) => {
    if (!labels || translated) return `export const ${name} = ${literal(values)} as const`
    const members = labels.map(
      (text, index) => `${keyOf(String(values[index]))}: ${literal(text[language])}`,
    )
    return `export const ${name} = ${object(...members)}`
  })
}

function memberOf(field: Field, { choices, translated }: Plan): string {
  const constant = choices.get(field)
  let type = field.kind === 'boolean' ? 'boolean' : 'string'
  if (isNumber(field) || isPicked(field)) type = 'number'
  if (constant) {
    type =
      constant.labels && !translated
        ? `keyof typeof ${constant.name}`
        : `(typeof ${constant.name})[number]`
  }
  const isThere = field.required || field.kind === 'boolean'
  return `${field.name}: ${type}${isThere ? '' : ' | null'}`
}

function isUsual(call: Call, method: string, path: string): boolean {
  return call.method === method && call.path === path && !call.bodyAt && !call.recordAt?.length
}

/** The code that makes a call with axios. */
function request(call: Call, body?: string, ...options: string[]): string {
  const url = call.path.includes(':id')
    ? `\`${call.path.replace(':id', '${encodeURIComponent(id)}')}\``
    : `'${call.path}'`
  const config = [
    ...(call.key?.in === 'query' ? [`params: ${object(idAs(call))}`] : []),
    ...options,
  ]
  const wrapped = body && call.bodyAt ? object(`${call.bodyAt}: ${body}`) : body
  const takesBody = call.method !== 'GET' && call.method !== 'DELETE'
  if (wrapped && !takesBody) config.push(`data: ${wrapped}`)
  const rest = [takesBody && (wrapped ?? 'null'), config.length && object(...config)]
  return `await app.api.${call.method.toLowerCase()}(${[url, ...rest].filter(Boolean).join(', ')})`
}

const idAs = ({ key }: Call): string => (key?.name === 'id' ? 'id' : `${key?.name}: id`)

const answer = (call: Call, ...rest: [string?, ...string[]]): string =>
  `const { data } = ${request(call, ...rest)}\nreturn ${memberAt('data', call.recordAt)}`

function listCall({ calls: { list } }: Plan, path: string): string | false {
  const { paging, itemsAt, totalAt } = list
  const defaults = list.filters.filter(({ required }) => required)
  const isPagedAsUsual = literal(paging ?? null) === literal(AGREED_PAGING)
  const isUsualReply = String(itemsAt) === 'items' && String(totalAt) === 'total'
  if (isUsual(list, 'GET', path) && isPagedAsUsual && isUsualReply && defaults.length === 0)
    return false

  const skipped = '(page - 1) * pageSize'
  const member = (name: string, code: string): string =>
    name === code ? name : `${keyOf(name)}: ${code}`
  const params = object(
    ...defaults.map(({ name, initial }) => `${name}: ${literal(initial)}`),
    '...filters',
    paging &&
      member(paging.start, { page: 'page', pageFromZero: 'page - 1', offset: skipped }[paging.by]),
    paging && member(paging.size, 'pageSize'),
  )
  const items = memberAt('data', itemsAt)
  let result = `{ items: ${items}, total: ${memberAt('data', totalAt)} }`
  if (!paging)
    result = `{ items: ${items}.slice(${skipped}, page * pageSize), total: ${items}.length }`
  else if (!totalAt) result = `{ items: ${items}, total: ${skipped} + ${items}.length + more }`
  const isPlain = params === '{ ...filters }'
  return lines(
    'async list({ page, pageSize, ...filters }: ListQuery, signal) {',
    !isPlain && `const params = ${params}`,
    `const { data } = ${request(list, undefined, isPlain ? 'params: filters' : 'params', 'signal')}`,
    paging &&
      !totalAt &&
      `// The service gives no total, so a full page promises another.\nconst more = ${items}.length === pageSize ? 1 : 0`,
    `return ${result}`,
    '}',
  )
}

function readCall(call: Call, path: string, { names }: Plan): string | false {
  if (isUsual(call, 'GET', `${path}/:id`)) return false
  return `async function read(id: string | number, signal?: AbortSignal): Promise<${names.type}> {\n${answer(call, undefined, 'signal')}\n}`
}

function addCall(call: Call, path: string, { fields }: Plan): string | false {
  const dropsEmpty = fields.some(
    (field) =>
      isWritten(field) &&
      !field.required &&
      field.kind !== 'boolean' &&
      !(field.takesEmpty && field.in.add),
  )
  if (isUsual(call, 'POST', path) && !dropsEmpty) return false
  return lines(
    'async add(values, idempotencyKey) {',
    dropsEmpty &&
      "// The service wants an empty field left out.\nconst filled = Object.entries(values).filter(([, value]) => value !== null && value !== '')",
    "const headers = { 'Idempotency-Key': idempotencyKey }",
    answer(call, dropsEmpty ? 'Object.fromEntries(filled)' : 'values', 'headers'),
    '}',
  )
}

function editCall(call: Call, path: string, { names }: Plan, read: string): string | false {
  const { wholeWithout, key } = call
  if (isUsual(call, 'PATCH', `${path}/:id`) && !wholeWithout) return false
  const isChanges = !wholeWithout && key?.in !== 'body'
  const body = object(
    wholeWithout && `...(await ${read}(id))`,
    '...changes',
    !wholeWithout && key?.in === 'body' && idAs(call),
    ...(wholeWithout ?? []).map((name) => `${name}: undefined`),
  )
  return lines(
    `async edit(id, changes)${wholeWithout ? `: Promise<${names.type}>` : ''} {`,
    wholeWithout &&
      '// The service replaces the whole record, so the changes go on top of the latest.',
    !isChanges && `const body = ${body}`,
    answer(call, isChanges ? 'changes' : 'body'),
    '}',
  )
}

function removeCall(call: Call, path: string): string | false {
  if (call.method === 'DELETE' && call.path === `${path}/:id`) return false
  return `async remove(id) {\n${request(call, call.key?.in === 'body' ? object(idAs(call)) : undefined)}\n}`
}
