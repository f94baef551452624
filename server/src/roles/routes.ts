import { ByKey, NoContent, PagedSearch } from '../http/fields.ts'
import { searched } from '../http/lists.ts'
import { found } from '../http/Refusal.ts'
import type { Routes } from '../http/Routes.ts'
import { Role, RoleCreate, RoleList, RoleUpdate } from './schemas.ts'
import { createRole, deleteRole, updateRole } from './writes.ts'

export const roleRoutes: Routes = async (app) => {
  app.get(
    '/roles',
    {
      config: { permission: 'system:role:list' },
      schema: { querystring: PagedSearch, response: { 200: RoleList } },
    },
    async ({ actor, query }) =>
      searched(actor.snapshot.roles.values(), query, (r) => [r.key, r.name, r.description]),
  )

  app.get(
    '/roles/:key',
    {
      config: { permission: 'system:role:list' },
      schema: { params: ByKey, response: { 200: Role } },
    },
    async ({ actor, params }) => found(actor.snapshot.roles.get(params.key), 'role'),
  )

  app.post(
    '/roles',
    {
      config: { permission: 'system:role:add' },
      schema: { body: RoleCreate, response: { 201: Role } },
    },
    async ({ actor, body }, reply) => {
      const { access } = app.services
      const { after } = await access.changeModel(actor, (write) => createRole(write, body))
      return reply.status(201).send(found(after.roles.get(body.key), 'role'))
    },
  )

  app.patch(
    '/roles/:key',
    {
      config: { permission: 'system:role:edit' },
      schema: { params: ByKey, body: RoleUpdate, response: { 200: Role } },
    },
    async ({ actor, params, body }) => {
      const { after } = await app.services.access.changeModel(actor, (write) =>
        updateRole(write, params.key, body),
      )
      return found(after.roles.get(params.key), 'role')
    },
  )

  app.delete(
    '/roles/:key',
    {
      config: { permission: 'system:role:delete' },
      schema: { params: ByKey, response: { 204: NoContent } },
    },
    async ({ actor, params }, reply) => {
      await app.services.access.changeModel(actor, (write) => deleteRole(write, params.key))
      return reply.status(204).send()
    },
  )
}
