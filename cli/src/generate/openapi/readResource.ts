import { isChinese, isIdentifier, namesOf } from '../resource/names.ts'
import type { Call, Note, Resource } from '../resource/Resource.ts'
import { callOf, findBase, findCalls, type Found } from './findCalls.ts'
import { operationsIn, type Operation } from './operations.ts'
import { readFields, type Shapes } from './readFields.ts'
import { readList, rowsIn } from './readList.ts'
import { textOf, type Json, type Schema } from './schemas.ts'

/** Reads the resource whose path is, or ends in, `wanted`. */
export function readResource(document: Json, wanted: string, note: Note): Resource {
  const operations = operationsIn(document)
  const base = findBase(wanted, operations)
  const found = findCalls(base, operations, note)
  const name = base.slice(base.lastIndexOf('/') + 1)

  const wrapper = found.list.reply?.properties()
  const enveloped =
    !!wrapper?.has('code') && ['data', 'msg', 'message'].some((one) => wrapper.has(one))
  const replyOf = ({ reply }: Operation) => (enveloped && reply?.properties().get('data')) || reply
  const list = { ...found.list, reply: replyOf(found.list) }
  const rows = list.reply && rowsIn(list.reply)
  if (!rows) throw new Error(`The data of ${list.label} has no list of records.`)
  const key = keyOf(found, rows.row, name, note)

  /** The record in a reply or body, which may be wrapped as in `{ article: {…} }`. */
  function recordIn(schema: Schema | undefined): { at: string[]; schema: Schema } | undefined {
    const members = schema?.properties()
    if (!schema || !members?.size) return undefined
    const wrapped = ['data', 'result', namesOf(name).one].find(
      (one) => members.get(one)?.properties().size,
    )
    const inner = wrapped && !rows?.row.properties().has(wrapped) && members.get(wrapped)
    return inner ? { at: [wrapped], schema: inner } : { at: [], schema }
  }

  const shapes: Shapes = { list: rows.row, read: undefined, add: undefined, edit: undefined }
  const calls: Resource['calls'] = {
    list: { ...callOf(list), itemsAt: rows.at, ...readList(list, rows.at, note) },
  }
  noteUnsent({ ...list, query: [] }, calls.list, note)
  for (const action of ['read', 'add', 'edit', 'delete'] as const) {
    const operation = found[action]
    if (!operation) continue
    const [reply, body] = [recordIn(replyOf(operation)), recordIn(operation.body)]
    const call: Call = {
      ...callOf(operation),
      key: action === 'add' ? undefined : keyPlaceOf(operation, key.name),
      bodyAt: body?.at[0],
      recordAt: reply?.schema.properties().has(key.name) ? reply.at : undefined,
      wholeWithout:
        action === 'edit'
          ? wholeWithout(operation, body?.schema, shapes.read, key.name)
          : undefined,
    }
    const fault = faultOf(action, call, body !== undefined, calls)
    if (fault) note(`Left out ${operation.label}: ${fault}.`)
    else {
      calls[action] = call
      noteUnsent(operation, call, note)
      if (action !== 'delete') shapes[action] = (action === 'read' ? reply : body)?.schema
    }
  }

  const versioned = shapes.read?.properties().get('version')?.type
  const isVersioned =
    (versioned === 'integer' || versioned === 'number') &&
    !!shapes.edit?.properties().has('version')
  if (calls.edit && !isVersioned) {
    note(
      'Records have no `version`, so of two people who change one field, the later wins unwarned.',
    )
  }
  const { tag } = found.list
  return {
    name,
    title: isChinese(tag) ? tag : undefined,
    key,
    versioned: isVersioned,
    enveloped,
    fields: readFields(shapes, key.name, isVersioned, note),
    calls,
  }
}

function wholeWithout(
  { method, path }: Operation,
  body: Schema | undefined,
  record: Schema | undefined,
  key: string,
) {
  const needsMore = body?.required.some(
    (name) => name !== key && name !== 'id' && name !== 'version',
  )
  if (method !== 'PUT' && !needsMore) return undefined
  const taken = body?.properties()
  const isTaken = (name: string): boolean =>
    !!taken?.has(name) || (name === key && !path.includes('{'))
  return [...(record?.properties().keys() ?? [])].filter(
    (name) => isIdentifier(name) && !isTaken(name),
  )
}

function noteUnsent({ label, query, headers }: Operation, { key }: Call, note: Note): void {
  const unsent = [
    ...query.filter(({ name, required }) => required && name !== key?.name).map(({ name }) => name),
    ...headers.filter((name) => !/^(authorization|idempotency-key)$/i.test(name)),
  ]
  if (unsent.length > 0) note(`${label} also requires ${unsent.join(', ')}. Send that in api.ts.`)
}

function faultOf(action: string, call: Call, hasBody: boolean, calls: Resource['calls']) {
  if (action === 'read' && !call.recordAt) return 'its reply has no schema of the record'
  if ((action === 'add' || action === 'edit') && !hasBody) return 'it has no schema of a JSON body'
  if (action === 'edit' && !calls.read) return 'the editor must first read the record'
  return undefined
}

function keyOf(
  { read, edit, delete: remove }: Found,
  row: Schema,
  resource: string,
  note: Note,
): Resource['key'] {
  const members = row.properties()
  const inPath = /{([^}]*)}/.exec([read, edit, remove].map((one) => one?.path).join())?.[1]
  const { one } = namesOf(resource)
  const tried = [...new Set([inPath ?? 'id', 'id', `${one}Id`, `${one}_id`, '_id', 'uuid'])]
  const name = tried.find((candidate) => isIdentifier(candidate) && members.has(candidate))
  if (!name) throw new Error(`Nothing tells the rows apart: they have none of ${tried.join(', ')}.`)
  if (inPath && inPath !== name && !/ids?$/i.test(inPath)) {
    note(`The rows have no ${textOf(inPath)}, so their ${name} takes its place in paths.`)
  }
  const type = members.get(name)?.type
  return { name, type: type === 'integer' || type === 'number' ? 'number' : 'string' }
}

function keyPlaceOf({ path, query, body }: Operation, key: string): Call['key'] {
  if (path.includes('{')) return undefined
  const asked = query.find(({ name }) => name === key || name === 'id')
  return { in: asked || !body ? 'query' : 'body', name: asked?.name ?? key }
}
