import { recordEvent } from '../../access/audit/recordEvent.ts'
import { hashChosenPassword } from '../../organisation/passwords/hashChosenPassword.ts'
import { endLinks } from '../../organisation/users/links.ts'
import { savePassword } from '../../organisation/users/rows.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { NoContent } from '../../platform/schemas/fields.ts'
import { ownerOfLink } from './ownerOfLink.ts'
import { Activation, LinkOwner, LinkToken } from './schemas.ts'

export const activationRoutes: Routes = async (app) => {
  const config = { permission: 'open' } as const

  function ownerOf(
    token: string,
    db = app.services.db,
    { access } = app.services.access.current(),
  ) {
    return ownerOfLink({ db, access, settings: app.services.settings }, token)
  }

  // A POST, because the token must stay out of URLs.
  app.post(
    '/api/activation/check',
    { config, schema: { body: LinkToken, response: { 200: LinkOwner } } },
    ({ body }) => ownerOf(body.token),
  )

  app.post(
    '/api/activation',
    { config, schema: { body: Activation, response: { 204: NoContent } } },
    async ({ body: { token, password }, ip }, reply) => {
      const user = await ownerOf(token)
      const passwordHash = await hashChosenPassword(app.services, user, password)
      const author = { user, address: ip, via: message('via.activationLink') }
      await app.services.access.changeUnguarded(
        async ({ tx, before }) => {
          // Once more, as another request may have used the link meanwhile.
          await ownerOf(token, tx, before)
          await endLinks(tx, among('userId', [user.id]), 'used')
          await savePassword(tx, user.id, passwordHash)
          await recordEvent(tx, author, { action: 'user.activate', target: user.username })
        },
        { author, users: [user.id] },
      )
      return reply.status(204).send()
    },
  )
}
