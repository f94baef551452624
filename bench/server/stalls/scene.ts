import { request } from 'undici'
import type { Route as ListedRoute } from '../../../server/src/fixtures/routes.ts'
import { PASSWORD } from '../organisation.ts'

/** The portal's page is in no table, as only a server with a built shell has it. */
export type Route = ListedRoute | 'GET /*'
export type Caller = 'admin' | 'helpDesk'

export interface Call {
  /** What stands for each parameter of the route. */
  at?: (string | number)[]
  query?: string
  /** A text or a buffer is sent as a file. */
  body?: object | string
  headers?: Record<string, string>
  /** Tells it from the route's other calls, where the query does not. */
  note?: string
  /** It changes or concerns more in a larger organisation, so it is held to no tenth. */
  isLarge?: true
  /** The refusal that it should get. Any other ends the benchmark, as a refusal would look fast. */
  refusal?: number
}

export interface Reply {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  body: any
  /** The cookies that it sets, as a request sends them. */
  cookie: string
}

export type Send = (route: Route, call?: Call) => Promise<Reply>

/** What a call needs for its preparation, none of which is measured. */
export interface Scene {
  caller: Caller
  send: Send
  asAdmin: Send
  /** A name that nothing has yet. */
  name: string
  /** Of the service that answers for every app, and hosts any. */
  serviceUrl: string
}

export type Case = Call | ((scene: Scene) => Call | Promise<Call>)
export type Cases = Partial<Record<Route, Case | Case[]>>

/** Calls the portal at `url` as one user, who signs in again whenever the portal asks for that. */
export function senderFor(url: string, username: Caller): Send {
  let cookie = ''

  async function ask(route: Route, { at = [], query, body, headers }: Call) {
    const [method = '', pattern = ''] = route.split(' ')
    const values = [...at]
    const path = pattern.replace(/:\w+|\*/g, () => String(values.shift()))
    const isFile = typeof body === 'string' || Buffer.isBuffer(body)
    const type = body && { 'content-type': isFile ? 'text/csv' : 'application/json' }
    const reply = await request(`${url}${path}${query ? `?${query}` : ''}`, {
      method,
      headers: { cookie, ...type, ...headers },
      body: isFile ? body : JSON.stringify(body),
    })
    const replyType = String(reply.headers['content-type'])
    const text = replyType.includes('event-stream') ? firstOf(reply.body) : reply.body.text()
    const cookies = [reply.headers['set-cookie'] ?? []].flat()
    return {
      status: reply.statusCode,
      body: replyType.includes('json') ? JSON.parse(await text) : await text,
      cookie: cookies.map((one) => one.split(';')[0]).join('; '),
    }
  }

  return async (route, call = {}) => {
    let reply = await ask(route, call)
    const isStale = reply.status === 401 || reply.body.type === 'urn:portico:sign-in-again'
    if (isStale && !call.headers) {
      cookie = (await ask('POST /api/session', { body: { username, password: PASSWORD } })).cookie
      reply = await ask(route, call)
    }
    if (call.refusal ? reply.status === call.refusal : reply.status < 400) return reply
    const said = JSON.stringify(reply.body).slice(0, 1000)
    throw new Error(`${route} answered ${username} with ${reply.status}: ${said}`)
  }
}

async function firstOf(stream: AsyncIterable<unknown>): Promise<string> {
  for await (const chunk of stream) return String(chunk)
  return ''
}
