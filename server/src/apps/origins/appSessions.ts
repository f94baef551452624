import { createHmac, randomUUID, timingSafeEqual } from 'node:crypto'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Database } from '../../platform/database/tables.ts'
import type { AppOrigin } from '../../platform/http/appOrigin.ts'
import type { Seals } from '../../platform/secrets/openSeals.ts'
import { spendTicket } from '../../platform/secrets/spendTicket.ts'
import { isUnderLocalhost } from '../../platform/settings/appUrl.ts'
import { MINUTE_MS } from '../../platform/time/time.ts'

declare module '../../platform/http/Routes.ts' {
  interface Services {
    appSessions: AppSessions
  }
}

const TICKET_MS = MINUTE_MS
const PASS = /[?&]portico-pass=([\w.-]+)$/

interface Ticket {
  id: string
  app: string
  sessionId: string
  /** Makes it a pass, which is good for one GET of this URL and gives no cookie. */
  url?: string
}

/** How a session of the portal counts on one app's origin, and nowhere else. */
export interface AppSessions {
  idIn(request: FastifyRequest, pass: string | undefined): Promise<string | undefined>
  ticketFor(app: string, sessionId: string): Promise<string>
  /** Sets the cookie, unless the ticket is spent, late or another app's. */
  exchange(reply: FastifyReply, ticket: string): Promise<boolean>
  /** `url` with a pass. It is for what a browser asks with no cookie of a frame's. */
  withPass(app: string, sessionId: string, url: string): Promise<string>
  /** Where to redirect a request. One that came with a pass needs another to go on here. */
  onward(request: FastifyRequest, location: string): Promise<string>
}

export function takePass(url: string): { url: string; pass: string | undefined } {
  return { url: url.replace(PASS, ''), pass: PASS.exec(url)?.[1] }
}

/** A frame of another site keeps only a partitioned cookie, and only https can have one. */
export function cookieOptions({ url }: AppOrigin) {
  const secure = url.startsWith('https:') || isUnderLocalhost(url)
  const sameSite = secure ? 'none' : 'lax'
  return { path: '/', httpOnly: true, sameSite, secure, partitioned: secure } as const
}

export function openAppSessions(db: Database, seals: Seals): AppSessions {
  const tickets = seals.seal<Ticket>('app-ticket')
  const key = seals.keyFor('app-cookie')

  const sign = (text: string): string => createHmac('sha256', key).update(text).digest('base64url')
  /** The same for the whole session, as the browser caches a release's files by it. */
  const valueFor = (app: string, id: string): string => `${id}.${sign(`${app} ${id}`)}`
  /** Cookies ignore ports, so each app of each portal needs a name. */
  const nameFor = ({ app, url }: AppOrigin): string =>
    `${url.startsWith('https:') ? '__Host-' : ''}portico-${app}-${sign(app).slice(0, 8)}`

  const issue = (ticket: Omit<Ticket, 'id'>): Promise<string> =>
    tickets.close({ ...ticket, id: randomUUID() }, TICKET_MS)

  async function spend(sealed: string, app: string, url?: string): Promise<string | undefined> {
    const ticket = await tickets.open(sealed)
    if (ticket?.app !== app || ticket.url !== url) return undefined
    return (await spendTicket(db, ticket.id, 2 * TICKET_MS)) ? ticket.sessionId : undefined
  }

  async function withPass(app: string, sessionId: string, url: string): Promise<string> {
    const pass = await issue({ app, sessionId, url })
    return `${url}${url.includes('?') ? '&' : '?'}portico-pass=${pass}`
  }

  return {
    async idIn({ appOrigin, headers, method, originalUrl, server }, pass) {
      if (!appOrigin) return undefined
      const { app } = appOrigin
      const passed = pass && method === 'GET' && (await spend(pass, app, takePass(originalUrl).url))
      if (passed) return passed

      const value = server.parseCookie(headers.cookie ?? '')[nameFor(appOrigin)] ?? ''
      const [id = ''] = value.split('.')
      const [given, wanted] = [Buffer.from(value), Buffer.from(valueFor(app, id))]
      return given.length === wanted.length && timingSafeEqual(given, wanted) ? id : undefined
    },

    ticketFor: (app, sessionId) => issue({ app, sessionId }),

    async exchange(reply, ticket) {
      const { appOrigin } = reply.request
      const id = appOrigin && (await spend(ticket, appOrigin.app))
      if (!id) return false
      const cookie = reply.server.serializeCookie(
        nameFor(appOrigin),
        valueFor(appOrigin.app, id),
        cookieOptions(appOrigin),
      )
      reply.header('set-cookie', cookie)
      return true
    },

    withPass,

    async onward({ appOrigin, originalUrl, sessionId }, location) {
      const goesOn = appOrigin && sessionId && takePass(originalUrl).pass && location[0] === '/'
      return goesOn ? withPass(appOrigin.app, sessionId, location.replace(/#.*/, '')) : location
    },
  }
}
