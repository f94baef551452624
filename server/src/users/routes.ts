import { ById, NoContent } from '../http/fields.ts'
import type { Routes } from '../http/Routes.ts'
import { hashPassword } from '../sessions/passwords.ts'
import { listUsers, readUser } from './queries.ts'
import { PasswordReset, User, UserCreate, UserList, UserSearch, UserUpdate } from './schemas.ts'
import { createUser, deleteUser, resetPassword, updateUser } from './writes.ts'

export const userRoutes: Routes = async (app) => {
  app.get(
    '/users',
    {
      config: { permission: 'system:user:list' },
      schema: { querystring: UserSearch, response: { 200: UserList } },
    },
    ({ actor, query }) => listUsers(app.services.db, actor, query),
  )

  app.get(
    '/users/:id',
    {
      config: { permission: 'system:user:list' },
      schema: { params: ById, response: { 200: User } },
    },
    ({ actor, params }) => readUser(app.services.db, actor.reach, params.id),
  )

  app.post(
    '/users',
    {
      config: { permission: 'system:user:add' },
      schema: { body: UserCreate, response: { 201: User } },
    },
    async ({ actor, body: { password, ...profile } }, reply) => {
      const passwordHash = password === undefined ? null : await hashPassword(password)
      const { result } = await app.services.access.changeUsers(actor, [], (write) =>
        createUser(write, profile, passwordHash),
      )
      return reply.status(201).send(result)
    },
  )

  app.patch(
    '/users/:id',
    {
      config: { permission: 'system:user:edit' },
      schema: { params: ById, body: UserUpdate, response: { 200: User } },
    },
    async ({ actor, params: { id }, body }) => {
      const { result } = await app.services.access.changeUsers(actor, [id], (write) =>
        updateUser(write, id, body),
      )
      return result
    },
  )

  app.delete(
    '/users/:id',
    {
      config: { permission: 'system:user:delete' },
      schema: { params: ById, response: { 204: NoContent } },
    },
    async ({ actor, params: { id } }, reply) => {
      await app.services.access.changeUsers(actor, [id], (write) => deleteUser(write, id))
      return reply.status(204).send()
    },
  )

  app.put(
    '/users/:id/password',
    {
      config: { permission: 'system:user:resetPassword' },
      schema: { params: ById, body: PasswordReset, response: { 204: NoContent } },
    },
    async ({ actor, params: { id }, body }, reply) => {
      const hash = await hashPassword(body.password)
      await app.services.access.changeUsers(actor, [id], (write) => resetPassword(write, id, hash))
      return reply.status(204).send()
    },
  )
}
