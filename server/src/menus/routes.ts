import { ByKey, NoContent, Search } from '../http/fields.ts'
import { searched } from '../http/lists.ts'
import { found } from '../http/Refusal.ts'
import type { Routes } from '../http/Routes.ts'
import { inMenuOrder } from './inMenuOrder.ts'
import { Node, NodeCreate, NodeList, NodeUpdate } from './schemas.ts'
import { createNode, deleteNode, updateNode } from './writes.ts'

export const menuRoutes: Routes = async (app) => {
  app.get(
    '/menus',
    {
      config: { permission: 'system:menu:list' },
      schema: { querystring: Search, response: { 200: NodeList } },
    },
    async ({ actor, query }) =>
      searched(inMenuOrder(actor.snapshot), query, ({ key, title, code, path, url }) => [
        ...Object.values(title),
        key,
        code,
        path,
        url,
      ]),
  )

  app.get(
    '/menus/:key',
    {
      config: { permission: 'system:menu:list' },
      schema: { params: ByKey, response: { 200: Node } },
    },
    async ({ actor, params }) => found(actor.snapshot.nodes.get(params.key), 'node'),
  )

  app.post(
    '/menus',
    {
      config: { permission: 'system:menu:add' },
      schema: { body: NodeCreate, response: { 201: Node } },
    },
    async ({ actor, body }, reply) => {
      const { access, settings } = app.services
      const { result: key, after } = await access.changeModel(actor, (write) =>
        createNode(write, settings, body),
      )
      return reply.status(201).send(found(after.nodes.get(key), 'node'))
    },
  )

  app.patch(
    '/menus/:key',
    {
      config: { permission: 'system:menu:edit' },
      schema: { params: ByKey, body: NodeUpdate, response: { 200: Node } },
    },
    async ({ actor, params, body }) => {
      const { access, settings } = app.services
      const { after } = await access.changeModel(actor, (write) =>
        updateNode(write, settings, params.key, body),
      )
      return found(after.nodes.get(params.key), 'node')
    },
  )

  app.delete(
    '/menus/:key',
    {
      config: { permission: 'system:menu:delete' },
      schema: { params: ByKey, response: { 204: NoContent } },
    },
    async ({ actor, params }, reply) => {
      await app.services.access.changeModel(actor, (write) => deleteNode(write, params.key))
      return reply.status(204).send()
    },
  )
}
