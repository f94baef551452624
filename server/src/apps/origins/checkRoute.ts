import { APP_ORIGIN_PATHS } from '@portico/shared/contract'
import type { Routes } from '../../platform/http/Routes.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { cookieOptions } from './appSessions.ts'

const COOKIE = 'portico-check'

/**
 * Tries a cookie like the one that users of an app need. It takes no session, so it works before
 * the app has a release, and for those who manage an app that they do not hold.
 */
export const checkRoute: Routes = async (server) => {
  server.get(
    APP_ORIGIN_PATHS.check,
    { config: { permission: 'open', origin: 'app' }, schema: { hide: true } },
    async ({ appOrigin, headers, url }, reply) => {
      if (!url.endsWith('?sent')) {
        const options = { ...cookieOptions(found(appOrigin, 'app')), maxAge: 30 }
        reply.header('set-cookie', server.serializeCookie(COOKIE, '1', options))
        return reply.redirect(`${APP_ORIGIN_PATHS.check}?sent`)
      }
      const keepsCookie = COOKIE in server.parseCookie(headers.cookie ?? '')
      const script = `parent.postMessage({ keepsCookie: ${keepsCookie} }, '*')`
      return reply
        .type('text/html; charset=utf-8')
        .send(`<!doctype html><script>${script}</script>`)
    },
  )
}
