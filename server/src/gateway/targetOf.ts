import { mayCall } from '@portico/shared/access'
import type { FastifyRequest } from 'fastify'
import type { Snapshot } from '../access/loadSnapshot.ts'
import { memo } from '../access/memo.ts'
import { Refusal } from '../http/Refusal.ts'
import { isAllowedOrigin } from '../settings/origins.ts'
import { messages } from './messages.ts'

const BELOW_APP = /^(?:\/[^/?]+){3}(\/[^?]*)/
/** Back ends resolve these in ways of their own, and could end up outside the app's API. */
const CLIMBS = /(\/|%2f)(\.|%2e){1,2}(\/|%2f|;|$)|\\|%5c|#/i
/** Back ends disagree on where these split a path, so no rule can be matched against them. */
const AMBIGUOUS = /%2f|\/(;[^/]*)?\/|\/;[^/]*$/i

const allowedUrls = memo<Snapshot, boolean>(1000)

/** Where a call to the app `name` goes, if the caller may make it. */
export function targetOf(
  { actor, method, url, server }: FastifyRequest,
  name: string,
): { base: string; path: string } {
  const rules = actor.snapshot.apiRules.get(name) ?? []
  const path = BELOW_APP.exec(url)?.[1]
  if (!path || CLIMBS.test(path) || (rules.length > 0 && AMBIGUOUS.test(path))) {
    throw new Refusal(400, messages.notPlain)
  }
  if (!mayCall(rules, actor.grants, method, path)) {
    throw new Refusal(403, messages.notAllowed(method, path, name))
  }

  const apiUrl = actor.snapshot.apps.get(name)?.apiUrl
  if (!apiUrl) throw new Refusal(404, messages.noAddress(name))
  const { appOrigins } = server.services.settings
  if (!allowedUrls(actor.snapshot, apiUrl, () => isAllowedOrigin(appOrigins, apiUrl))) {
    throw new Refusal(502, messages.originNotAllowed(name))
  }
  return { base: apiUrl.replace(/\/+$/, ''), path }
}
