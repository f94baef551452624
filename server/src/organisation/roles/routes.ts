import { impactOf } from '@portico/shared/access'
import type { FastifyRequest } from 'fastify'
import { sql } from 'kysely'
import { findGroups, hasRole } from '../../access/model/accounts.ts'
import { roleText } from '../../access/model/builtInRole.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { withRollouts } from '../../access/model/withRollouts.ts'
import { addedEarlier, addOnce } from '../../access/store/addOnce.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { within } from '../../platform/database/conditions.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import { searched } from '../../platform/records/lists.ts'
import { Expecting } from '../../platform/records/versioning.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { ByKey, NoContent, PagedSearch } from '../../platform/schemas/fields.ts'
import { runInTurns } from '../../platform/time/inTurns.ts'
import {
  RoleCreate,
  RoleEdit,
  RoleImpact,
  RoleList,
  roleVersions,
  VersionedRole,
} from './schemas.ts'
import { copyRole, createRole, deleteRole, editedRole, updateRole } from './writes.ts'

const roleIn = ({ roles }: Snapshot, key: string) =>
  roleVersions.stamp(found(roles.get(key), 'role'))

export const roleRoutes: Routes = async (app) => {
  async function add(
    request: FastifyRequest<{ Body: RoleCreate }>,
    save: (write: Write) => Promise<void>,
  ) {
    const { result: key, after } = await app.services.access.changeModel(request.actor, (write) =>
      addOnce<string>(write.tx, request, async (earlier) => {
        if (!earlier) await save(write)
        else if (earlier !== request.body.key) throw addedEarlier(earlier)
        return request.body.key
      }),
    )
    return roleIn(after, key)
  }

  app.get(
    '/roles',
    {
      config: { permission: 'system:role:list' },
      schema: { querystring: PagedSearch, response: { 200: RoleList } },
    },
    async (request) => {
      const language = languageOf(request)
      const matches = searched(request.actor.snapshot.roles.values(), request.query, (role) => [
        role.key,
        role.name,
        role.description,
        roleText(role, 'name', language),
        roleText(role, 'description', language),
      ])
      return roleVersions.stampAll(matches)
    },
  )

  app.get(
    '/roles/:key',
    {
      config: { permission: 'system:role:list' },
      schema: { params: ByKey, response: { 200: VersionedRole } },
    },
    async ({ actor, params }) => roleIn(actor.snapshot, params.key),
  )

  app.post(
    '/roles',
    {
      config: { permission: 'system:role:add' },
      schema: { body: RoleCreate, response: { 201: VersionedRole } },
    },
    async (request, reply) =>
      reply.status(201).send(await add(request, (write) => createRole(write, request.body))),
  )

  app.post(
    '/roles/:key/copy',
    {
      config: { permission: 'system:role:add' },
      schema: { params: ByKey, body: RoleCreate, response: { 201: VersionedRole } },
    },
    async (request, reply) => {
      const { params, body } = request
      return reply
        .status(201)
        .send(await add(request, (write) => copyRole(write, params.key, body)))
    },
  )

  app.post(
    '/roles/:key/impact',
    {
      config: { permission: 'system:role:edit' },
      schema: { params: ByKey, body: RoleEdit, response: { 200: RoleImpact } },
    },
    async ({ actor: { snapshot, reach }, params: { key }, body }) => {
      const role = editedRole(snapshot, key, body)
      const inScope = within(reach, { department: 'departmentId', owner: 'id' })
      const members = await findGroups(app.services.db, sql`${hasRole([key])} and ${inScope}`)
      const impact = await runInTurns(impactOf(withRollouts(snapshot), role, members))
      return { ...impact, ...(!reach.scope.all && { partial: true }) }
    },
  )

  app.patch(
    '/roles/:key',
    {
      config: { permission: 'system:role:edit' },
      schema: { params: ByKey, body: RoleEdit, response: { 200: VersionedRole } },
    },
    async ({ actor, params, body: { version, ...input } }) => {
      const { after } = await app.services.access.changeModel(actor, (write) =>
        updateRole(write, params.key, input, version),
      )
      return roleIn(after, params.key)
    },
  )

  app.delete(
    '/roles/:key',
    {
      config: { permission: 'system:role:delete' },
      schema: { params: ByKey, querystring: Expecting, response: { 204: NoContent } },
    },
    async ({ actor, params, query }, reply) => {
      await app.services.access.changeModel(actor, (write) => {
        roleVersions.requireCurrent(roleIn(write.before, params.key), query.version)
        return deleteRole(write, params.key)
      })
      return reply.status(204).send()
    },
  )
}
