import { findDepartments, readDepartment } from '../../access/model/loadDepartments.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { addOnce } from '../../access/store/addOnce.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { searched } from '../../platform/records/lists.ts'
import { Expecting } from '../../platform/records/versioning.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { ById, NoContent, Search } from '../../platform/schemas/fields.ts'
import {
  DepartmentCreate,
  DepartmentEdit,
  DepartmentList,
  DepartmentMove,
  departmentVersions,
  VersionedDepartment,
} from './schemas.ts'
import { createDepartment, deleteDepartment, moveDepartment, updateDepartment } from './writes.ts'

const { stamp, stampAll } = departmentVersions
const departmentIn = ({ departments }: Snapshot, id: number) =>
  stamp(found(departments.get(id), 'department'))

export const departmentRoutes: Routes = async (app) => {
  app.get(
    '/departments',
    {
      config: { permission: 'system:department:list' },
      schema: { querystring: Search, response: { 200: DepartmentList } },
    },
    async ({ actor, query }) => {
      const departments = await findDepartments(app.services.db, actor.reach)
      return stampAll(searched(departments, query, ({ name, externalId }) => [name, externalId]))
    },
  )

  app.get(
    '/departments/:id',
    {
      config: { permission: 'system:department:list' },
      schema: { params: ById, response: { 200: VersionedDepartment } },
    },
    async ({ actor, params }) =>
      stamp(await readDepartment(app.services.db, actor.reach, params.id)),
  )

  app.post(
    '/departments',
    {
      config: { permission: 'system:department:add' },
      schema: { body: DepartmentCreate, response: { 201: VersionedDepartment } },
    },
    async (request, reply) => {
      const { actor, body } = request
      const { result: id, after } = await app.services.access.changeModel(actor, (write) =>
        addOnce<number>(write.tx, request, async (earlier) =>
          earlier
            ? (await readDepartment(write.tx, write.actor.reach, earlier)).id
            : createDepartment(write, body),
        ),
      )
      return reply.status(201).send(departmentIn(after, id))
    },
  )

  app.patch(
    '/departments/:id',
    {
      config: { permission: 'system:department:edit' },
      schema: { params: ById, body: DepartmentEdit, response: { 200: VersionedDepartment } },
    },
    async ({ actor, params, body: { version, ...input } }) => {
      const { after } = await app.services.access.changeModel(actor, (write) =>
        updateDepartment(write, params.id, input, version),
      )
      return departmentIn(after, params.id)
    },
  )

  app.post(
    '/departments/:id/move',
    {
      config: { permission: 'system:department:edit' },
      schema: {
        params: ById,
        querystring: Expecting,
        body: DepartmentMove,
        response: { 200: VersionedDepartment },
      },
    },
    async ({ actor, params, query, body }) => {
      const { after } = await app.services.access.changeModel(actor, (write) =>
        moveDepartment(write, params.id, body, query.version),
      )
      return departmentIn(after, params.id)
    },
  )

  app.delete(
    '/departments/:id',
    {
      config: { permission: 'system:department:delete' },
      schema: { params: ById, querystring: Expecting, response: { 204: NoContent } },
    },
    async ({ actor, params, query }, reply) => {
      await app.services.access.changeModel(actor, (write) =>
        deleteDepartment(write, params.id, query.version),
      )
      return reply.status(204).send()
    },
  )
}
