import { ById, NoContent, Search } from '../http/fields.ts'
import { searched } from '../http/lists.ts'
import { found } from '../http/Refusal.ts'
import type { Routes } from '../http/Routes.ts'
import { findDepartments, readDepartment } from './queries.ts'
import { Department, DepartmentCreate, DepartmentList, DepartmentUpdate } from './schemas.ts'
import { createDepartment, deleteDepartment, updateDepartment } from './writes.ts'

export const departmentRoutes: Routes = async (app) => {
  app.get(
    '/departments',
    {
      config: { permission: 'system:department:list' },
      schema: { querystring: Search, response: { 200: DepartmentList } },
    },
    async ({ actor, query }) => {
      const departments = await findDepartments(app.services.db, actor.reach)
      return searched(departments, query, ({ name, externalId }) => [name, externalId])
    },
  )

  app.get(
    '/departments/:id',
    {
      config: { permission: 'system:department:list' },
      schema: { params: ById, response: { 200: Department } },
    },
    ({ actor, params }) => readDepartment(app.services.db, actor.reach, params.id),
  )

  app.post(
    '/departments',
    {
      config: { permission: 'system:department:add' },
      schema: { body: DepartmentCreate, response: { 201: Department } },
    },
    async ({ actor, body }, reply) => {
      const { result: id, after } = await app.services.access.changeModel(actor, (write) =>
        createDepartment(write, body),
      )
      return reply.status(201).send(found(after.departments.get(id), 'department'))
    },
  )

  app.patch(
    '/departments/:id',
    {
      config: { permission: 'system:department:edit' },
      schema: { params: ById, body: DepartmentUpdate, response: { 200: Department } },
    },
    async ({ actor, params, body }) => {
      const { after } = await app.services.access.changeModel(actor, (write) =>
        updateDepartment(write, params.id, body),
      )
      return found(after.departments.get(params.id), 'department')
    },
  )

  app.delete(
    '/departments/:id',
    {
      config: { permission: 'system:department:delete' },
      schema: { params: ById, response: { 204: NoContent } },
    },
    async ({ actor, params }, reply) => {
      await app.services.access.changeModel(actor, (write) => deleteDepartment(write, params.id))
      return reply.status(204).send()
    },
  )
}
