import type { IncomingMessage, ServerResponse } from 'node:http'
import { pathOf, SIGN_IN_HEADER, type Manifest } from '@portico/shared/contract'
import { framingOf, locationFor, toBrowser, toService } from '@portico/shared/gateway'
import { forward, relay } from './forward.ts'
import type { Issuer } from './openIssuer.ts'
import { printNotice } from './printNotice.ts'
import { sendJson, sendProblem } from './replies.ts'
import type { Surroundings } from './Surroundings.ts'

/**
 * Stands in for the gateway, which cannot reach a developer's machine, and for the routes that a
 * service asks of a portal. The handler resolves to whether the request was one of these.
 */
export function ownService(
  api: string,
  issuer: Issuer,
  manifest: () => Manifest,
  { callerOf }: Surroundings,
): (request: IncomingMessage, response: ServerResponse) => Promise<boolean> {
  /** By user, where their last call came to and with which session. */
  const lastCalls = new Map<number, { host?: string; cookie: string }>()
  const tokenOf = ({ headers }: IncomingMessage): ReturnType<Issuer['read']> =>
    issuer.read(headers.authorization?.replace(/^Bearer /i, '') ?? '')

  async function call(request: IncomingMessage, response: ServerResponse, path: string) {
    const { headers } = request
    if (headers.origin && headers.origin !== `http://${headers.host}`) {
      return sendProblem(response, 403, 'Pages of another origin may not call the service.')
    }
    const caller = await callerOf(request)
    if (!caller) {
      return sendProblem(response.setHeader(SIGN_IN_HEADER, 'required'), 401, 'Sign in first.')
    }
    lastCalls.set(caller.user.id, { host: headers.host, cookie: headers.cookie ?? '' })
    const reply = await forward(request, response, new URL(api + path), {
      ...toService(headers),
      ...framingOf(request),
      authorization: `Bearer ${await issuer.tokenFor(caller, manifest())}`,
    })
    const { location: given } = reply.headers
    const location = given && locationFor({ app: manifest().name, base: api, path }, given)
    relay(reply, response, { ...toBrowser(reply.headers), ...(location && { location }) })
  }

  async function sendGrants(request: IncomingMessage, response: ServerResponse) {
    const grants = (await tokenOf(request))?.grants
    if (grants) sendJson(response, grants)
    else sendProblem(response, 401, 'This needs a current identity token.')
  }

  /** The portal did not sign the token, so a service's lookup goes on as one by its user's page. */
  async function makeUsersOwn(request: IncomingMessage) {
    const token = await tokenOf(request)
    const lastCall = token && lastCalls.get(token.userId)
    if (!lastCall) return
    delete request.headers.authorization
    Object.assign(request.headers, lastCall)
  }

  return async (request, response) => {
    const { url = '' } = request
    const { name } = manifest()
    const lookups = ['users', 'departments'].map((kind) => `/api/directory/${name}/${kind}`)
    if (lookups.includes(pathOf(url))) await makeUsersOwn(request)

    const base = `/api/apps/${name}`
    const isNotice = url === `/api/notices/${name}` || url === `/api/counts/${name}`
    if (url.startsWith(`${base}/`)) await call(request, response, url.slice(base.length))
    else if (url === '/.well-known/jwks.json') sendJson(response, issuer.publicKeys)
    else if (url === '/api/grants') await sendGrants(request, response)
    else if (isNotice) await printNotice(request, response, name)
    else return false
    return true
  }
}
