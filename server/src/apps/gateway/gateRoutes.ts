import type { Routes } from '../../platform/http/Routes.ts'
import { NoContent } from '../../platform/schemas/fields.ts'
import { ByApp } from '../registry/schemas.ts'

export const gateRoutes: Routes = async (app) => {
  app.get(
    '/api/gate/:app',
    {
      config: { permission: 'app-holder', origin: 'both' },
      schema: {
        description: 'Whether the caller may load an app’s files, for nginx’s `auth_request`.',
        params: ByApp,
        response: { 204: NoContent },
      },
    },
    async (_, reply) => reply.status(204).send(),
  )
}
