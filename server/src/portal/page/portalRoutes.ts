import { readFile } from 'node:fs/promises'
import { z } from 'zod'
import { admit } from '../../access/actors/admit.ts'
import { OpenPage } from '../../access/model/schemas.ts'
import { Session } from '../../auth/sessions/schemas.ts'
import { sessionOf } from '../../auth/sessions/sessionOf.ts'
import { compressLarge } from '../../platform/http/compressLarge.ts'
import { sendEncoded } from '../../platform/http/encodings.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { serializeAsIs } from '../../platform/http/serializeReplies.ts'
import { found } from '../../platform/refusals/Refusal.ts'

const LOGO_URL = '/api/portal/logo'

const Portal = z
  .object({
    brand: z.object({ name: z.string(), logo: z.string().nullable(), color: z.string() }),
    signIn: z.object({
      password: z.boolean(),
      sso: z.string().nullable(),
      backend: z.literal(true).optional(),
    }),
    languages: z.array(z.object({ tag: z.string(), name: z.string() })).optional(),
    openPages: z.array(OpenPage.omit({ calls: true })).optional(),
    session: Session.nullable(),
  })
  .meta({ id: 'Portal' })

export const portalRoutes: Routes = async (app) => {
  app.get(
    '/api/portal',
    {
      config: { permission: 'open' },
      schema: { response: { 200: Portal } },
      serializerCompiler: serializeAsIs,
      onSend: compressLarge,
    },
    async (request) => {
      const { settings, access, sessions, languages } = app.services
      const { name, logo, brandColor: color } = settings
      const snapshot = access.current()
      const session = await sessions.of(request)
      const openPages = [...snapshot.openPages.values()].flat()
      return {
        brand: { name, color, logo: logo ? ('url' in logo ? logo.url : LOGO_URL) : null },
        signIn: {
          password: settings.passwordSignIn,
          sso: settings.sso?.name ?? null,
          backend: settings.backend && (true as const),
        },
        languages: languages.added.map(({ tag, name }) => ({ tag, name })),
        openPages: openPages.map(({ path, link }) => ({ path, link })),
        session: session ? await sessionOf(settings, admit(snapshot, session.user, [])) : null,
      }
    },
  )

  app.get(
    LOGO_URL,
    { config: { permission: 'open' }, schema: { hide: true } },
    async (_, reply) => {
      const { logo } = app.services.settings
      const path = found(logo && 'file' in logo ? logo.file : undefined, 'logo')
      const content = await readFile(path)
      reply.header('cache-control', 'public, max-age=3600')
      return sendEncoded(reply, { path, encoding: 'identity', content })
    },
  )
}
