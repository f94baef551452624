import { matchPath, parametersIn } from '../contract/paths.ts'

/** A call that a page made to its API. */
export interface Call {
  /** Such as `GET /news/7`. */
  route: string
  /** Its query. A function in `Replies` also finds here what its route's pattern names. */
  params: Record<string, unknown>
  body: unknown
}

/**
 * By route, such as `GET /news` or `PATCH /news/:id`: a body, a `Response` for any other status, or a
 * function that gives either.
 */
export type Replies = Record<string, object | string | null | ((call: Call) => unknown)>

/** What `replies` answer to a call, if anything. The most specific route counts. */
export async function replyTo(call: Call, replies: Replies): Promise<Response | undefined> {
  const asked = partsOf(call.route)
  const { method, path } = asked
  const routes = Object.keys(replies)
    .filter((route) => replies[route] !== undefined)
    .map(partsOf)
    .filter((route) => route.method === method)
  // A proxy may answer routes that it does not list.
  const match = replies[call.route] === undefined ? matchPath(routes, path) : asked
  if (!match) return undefined

  const given = replies[match.route]
  const params = { ...call.params, ...parametersIn(path, match.path) }
  const reply = await (typeof given === 'function' ? given({ ...call, params }) : given)
  return reply instanceof Response ? reply.clone() : Response.json(reply ?? null)
}

function partsOf(route: string): { route: string; method: string; path: string } {
  const [method = '', ...path] = route.split(' ')
  return { route, method, path: path.join(' ') }
}
