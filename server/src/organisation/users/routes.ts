import { recordEvent } from '../../access/audit/recordEvent.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { whole } from '../../platform/records/lists.ts'
import { Expecting } from '../../platform/records/versioning.ts'
import { ById, NoContent } from '../../platform/schemas/fields.ts'
import { hashChosenPassword } from '../passwords/hashChosenPassword.ts'
import { addUser } from './addUser.ts'
import { listUsers } from './listUsers.ts'
import { readUser } from './queries.ts'
import {
  PasswordReset,
  UserCreate,
  UserEdit,
  UserList,
  UserSearch,
  UsersUpdate,
  userVersions,
  VersionedUser,
} from './schemas.ts'
import { forgetFailures } from './signInFailures.ts'
import { updateUsers } from './updateUsers.ts'
import { deleteUser, resetPassword, updateUser } from './writes.ts'

const { stamp, stampAll } = userVersions

export const userRoutes: Routes = async (app) => {
  app.get(
    '/users',
    {
      config: { permission: 'system:user:list' },
      schema: { querystring: UserSearch, response: { 200: UserList } },
    },
    async ({ actor, query }) => stampAll(await listUsers(app.services, actor, query)),
  )

  app.get(
    '/users/:id',
    {
      config: { permission: 'system:user:list' },
      schema: { params: ById, response: { 200: VersionedUser } },
    },
    async ({ actor, params }) => stamp(await readUser(app.services.db, actor.reach, params.id)),
  )

  app.post(
    '/users',
    {
      config: { permission: 'system:user:add' },
      schema: { body: UserCreate, response: { 201: VersionedUser } },
    },
    async (request, reply) => reply.status(201).send(stamp(await addUser(request))),
  )

  app.patch(
    '/users/:id',
    {
      config: { permission: 'system:user:edit' },
      schema: { params: ById, body: UserEdit, response: { 200: VersionedUser } },
    },
    async ({ actor, params: { id }, body: { version, ...input } }) => {
      const { result } = await app.services.access.changeUsers(actor, [id], (write) =>
        updateUser(write, id, input, version),
      )
      return stamp(result)
    },
  )

  app.patch(
    '/users',
    {
      config: { permission: 'system:user:edit' },
      schema: { body: UsersUpdate, response: { 200: UserList } },
    },
    async ({ actor, body }) => {
      const { result } = await app.services.access.changeUsers(actor, body.ids, (write) =>
        updateUsers(write, app.services.settings, body),
      )
      return stampAll(whole(result))
    },
  )

  app.delete(
    '/users/:id/lock',
    {
      config: { permission: ['system:user:edit', 'system:user:resetPassword'] },
      schema: { params: ById, response: { 204: NoContent } },
    },
    async ({ actor, params: { id } }, reply) => {
      await app.services.access.changeUsers(actor, [id], (write) => unlockUser(write, id))
      return reply.status(204).send()
    },
  )

  app.delete(
    '/users/:id',
    {
      config: { permission: 'system:user:delete' },
      schema: { params: ById, querystring: Expecting, response: { 204: NoContent } },
    },
    async ({ actor, params: { id }, query: { version } }, reply) => {
      await app.services.access.changeUsers(actor, [id], (write) => deleteUser(write, id, version))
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
      const user = await readUser(app.services.db, actor.reach, id)
      const hash = await hashChosenPassword(app.services, user, body.password)
      await app.services.access.changeUsers(actor, [id], (write) => resetPassword(write, id, hash))
      return reply.status(204).send()
    },
  )
}

async function unlockUser({ tx, actor }: Write, id: number): Promise<void> {
  const { username, departmentId, lockedUntil } = await readUser(tx, actor.reach, id)
  await forgetFailures(tx, id)
  if (lockedUntil === null) return
  await tx.updateTable('users').set({ lockedUntil: null }).where('id', '=', id).execute()
  await recordEvent(tx, actor, {
    action: 'user.unlock',
    target: username,
    about: { ownerId: id, departmentId },
  })
}
