import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { addedEarlier, addOnce } from '../../access/store/addOnce.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { sendList } from '../../platform/http/serializeReplies.ts'
import { searched } from '../../platform/records/lists.ts'
import { Expecting } from '../../platform/records/versioning.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { ByKey, NoContent, Search } from '../../platform/schemas/fields.ts'
import { inMenuOrder } from './inMenuOrder.ts'
import { NodeCreate, NodeEdit, NodeList, NodeMove, nodeVersions, VersionedNode } from './schemas.ts'
import { createNode, deleteNode, moveNode, updateNode } from './writes.ts'

function nodeIn({ nodes }: Snapshot, key: string) {
  const node = found(nodes.get(key), 'node')
  const original = Object.entries(node.defaults).filter(([name]) => node.edited.includes(name))
  return { ...nodeVersions.stamp(node), original: Object.fromEntries(original) }
}

export const menuRoutes: Routes = async (app) => {
  app.get(
    '/menus',
    {
      config: { permission: 'system:menu:list' },
      schema: { querystring: Search, response: { 200: NodeList } },
    },
    async ({ actor, query }, reply) =>
      sendList(
        reply,
        searched(inMenuOrder(actor.snapshot), query, ({ key, title, code, path, url }) => [
          ...Object.values(title),
          key,
          code,
          path,
          url,
        ]),
        nodeVersions.stamp,
      ),
  )

  app.get(
    '/menus/:key',
    {
      config: { permission: 'system:menu:list' },
      schema: { params: ByKey, response: { 200: VersionedNode } },
    },
    async ({ actor, params }) => nodeIn(actor.snapshot, params.key),
  )

  app.post(
    '/menus',
    {
      config: { permission: 'system:menu:add' },
      schema: { body: NodeCreate, response: { 201: VersionedNode } },
    },
    async (request, reply) => {
      const { actor, body } = request
      const { access, settings } = app.services
      const { result: key, after } = await access.changeModel(actor, (write) =>
        addOnce<string>(write.tx, request, async (earlier) => {
          if (!earlier) return createNode(write, settings, body)
          const { type, app: owner } = nodeIn(write.before, earlier)
          const isAlike = type === body.type && (type !== 'page' || owner === body.app)
          if (!isAlike || (body.key ?? earlier) !== earlier) throw addedEarlier(earlier)
          return earlier
        }),
      )
      return reply.status(201).send(nodeIn(after, key))
    },
  )

  app.patch(
    '/menus/:key',
    {
      config: { permission: 'system:menu:edit' },
      schema: { params: ByKey, body: NodeEdit, response: { 200: VersionedNode } },
    },
    async ({ actor, params, body: { version, ...input } }) => {
      const { access, settings } = app.services
      const { after } = await access.changeModel(actor, (write) =>
        updateNode(write, settings, params.key, input, version),
      )
      return nodeIn(after, params.key)
    },
  )

  app.post(
    '/menus/:key/move',
    {
      config: { permission: 'system:menu:edit' },
      schema: {
        params: ByKey,
        querystring: Expecting,
        body: NodeMove,
        response: { 200: VersionedNode },
      },
    },
    async ({ actor, params, query, body }) => {
      const { access, settings } = app.services
      const { after } = await access.changeModel(actor, (write) => {
        nodeVersions.requireCurrent(nodeIn(write.before, params.key), query.version)
        return moveNode(write, settings, params.key, body)
      })
      return nodeIn(after, params.key)
    },
  )

  app.delete(
    '/menus/:key',
    {
      config: { permission: 'system:menu:delete' },
      schema: { params: ByKey, querystring: Expecting, response: { 204: NoContent } },
    },
    async ({ actor, params, query }, reply) => {
      await app.services.access.changeModel(actor, (write) => {
        nodeVersions.requireCurrent(nodeIn(write.before, params.key), query.version)
        return deleteNode(write, params.key)
      })
      return reply.status(204).send()
    },
  )
}
