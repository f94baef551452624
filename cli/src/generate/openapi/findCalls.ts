import type { Action, Call, Note } from '../resource/Resource.ts'
import type { Operation } from './operations.ts'
import { rowsIn } from './readList.ts'

export type Found = { list: Operation } & Partial<Record<Action, Operation>>

/** For each action, what follows the resource's path, by method. The first that fits counts. */
const ROUTES: Record<Action, RegExp[]> = {
  list: [/^GET $/, /^GET \/page$/, /^GET \/(list|search|all)$/, /^GET \/(find|get|list)\w+$/],
  read: [/^GET \/:id$/, /^GET \/(get|detail|info)(\/:id)?$/],
  add: [/^POST $/, /^POST \/(create|add|save)$/],
  edit: [
    /^PATCH \/:id$/,
    /^PUT \/:id$/,
    /^(PATCH|PUT) $/,
    /^(PATCH|PUT|POST) \/(update|edit)(\/:id)?$/,
  ],
  delete: [/^DELETE \/:id$/, /^(DELETE|POST) \/(delete|remove)(\/:id)?$/],
}

const PLAIN_PATH = /^(\/[\w.~-]+)+$/

const patternOf = (path: string): string => path.replace(/{[^}]*}/g, ':id').replace(/\/$/, '')

function routeOf(base: string, { method, path }: Operation): string | undefined {
  const pattern = patternOf(path)
  const isBelow = pattern === base || pattern.startsWith(`${base}/`)
  return isBelow ? `${method} ${pattern.slice(base.length)}` : undefined
}

function pick(action: Action, base: string, operations: Operation[]): Operation[] {
  return ROUTES[action].flatMap((route) =>
    operations.filter((operation) => route.test(routeOf(base, operation) ?? '')),
  )
}

const listsAt = (base: string, operations: Operation[]): Operation[] =>
  pick('list', base, operations).filter(({ reply }) => reply && rowsIn(reply))

/** The path that `wanted` stands for: itself, or the only one that ends in it. */
export function findBase(wanted: string, operations: Operation[]): string {
  const paths = operations.map(({ path }) => patternOf(path))
  const parents = paths.map((path) => path.replace(/\/[^/]*$/, ''))
  const bases = [...new Set([...paths, ...parents])].filter((path) => PLAIN_PATH.test(path))
  const listed = bases.filter((base) => listsAt(base, operations).length > 0)
  // `/users/list` has a list too, but is only a part of `/users`.
  const resources = listed.filter(
    (base) =>
      !listed.some(
        (other) =>
          other !== base && listsAt(other, operations).some(({ path }) => patternOf(path) === base),
      ),
  )
  const named = (among: string[]): string[] =>
    among.includes(wanted) ? [wanted] : among.filter((path) => path.endsWith(wanted))

  const [base, ...others] = named(listed)
  if (base && others.length === 0) return base
  if (base) throw new Error(`Name one of these by its whole path: ${[base, ...others].join(', ')}.`)

  const [unlisted] = named(bases)
  const nested = paths.find((path) => path.includes(':id') && path.endsWith(wanted))
  let cause = `The document has no ${wanted}.`
  if (unlisted) cause = whyNoList(unlisted, operations)
  else if (nested) cause = `${nested} belongs to another record, and needs a page of your own.`
  throw new Error(`${cause} It has lists at: ${resources.join(', ') || 'no path'}.`)
}

function whyNoList(base: string, operations: Operation[]): string {
  const [call] = pick('list', base, operations)
  if (!call) return `There is no GET ${base} to list its records.`
  const fault = call.reply?.fault ?? call.reply?.items().fault
  return `The reply of ${call.label} has no list of records${fault ? `: ${fault}` : ' in its schema'}.`
}

/** The operation for each action. It notes each of the resource's others. */
export function findCalls(base: string, operations: Operation[], note: Note): Found {
  const [list] = listsAt(base, operations)
  if (!list) throw new Error(whyNoList(base, operations))
  const found: Found = { list }
  const lacking: string[] = []
  for (const action of ['read', 'add', 'edit', 'delete'] as const) {
    const [operation] = pick(action, base, operations)
    if (operation) found[action] = operation
    else lacking.push(action)
  }
  if (lacking.length > 0) note(`${base} has no call for one record to: ${lacking.join(', ')}.`)
  for (const operation of operations) {
    if (routeOf(base, operation) && !Object.values(found).includes(operation)) {
      note(`Left out ${operation.label}: the pages need no such call.`)
    }
  }
  return found
}

export function callOf({ method, path, code }: Operation): Call {
  return { method, path: path.replace(/{[^}]*}/g, ':id'), code: code || undefined }
}
