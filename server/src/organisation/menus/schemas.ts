import { NODE_TYPES } from '@portico/shared/access'
import { z } from 'zod'
import { PathPattern, ApiRule, Node } from '../../access/model/schemas.ts'
import { VERSION_IN_EDIT, VERSION_IN_REPLY, versioning } from '../../platform/records/versioning.ts'
import {
  Code,
  Icon,
  line,
  listOf,
  NodeKey,
  optionalLine,
  Order,
  Title,
  WebUrl,
} from '../../platform/schemas/fields.ts'

export const VersionedNode = Node.extend({
  ...VERSION_IN_REPLY,
  original: z
    .record(z.string(), z.unknown())
    .optional()
    .describe('What the manifest says for each edited field. Lists leave it out'),
}).meta({ id: 'Node' })

export const NodeList = listOf(VersionedNode, 'NodeList')

export const NodeUpdate = z
  .strictObject({
    parent: NodeKey.nullable(),
    title: Title,
    icon: Icon.nullable(),
    order: Order,
    enabled: z.boolean(),
    hidden: z.boolean(),
    keepAlive: z.boolean(),
    pinned: z.boolean(),
    bare: z.boolean(),
    everyone: z.boolean(),
    code: Code.nullable(),
    page: line(64).nullable(),
    path: PathPattern.nullable(),
    query: z.record(line(100), optionalLine(500)),
    url: WebUrl.nullable(),
    opens: NodeKey.nullable(),
    apiRules: z.array(ApiRule).max(200),
  })
  .partial()

export const NodeEdit = NodeUpdate.extend(VERSION_IN_EDIT).meta({ id: 'NodeUpdate' })

export const nodeVersions = versioning(NodeUpdate)

export const NodeCreate = NodeUpdate.extend({
  key: NodeKey.optional().describe('Made from the title when left out'),
  type: z.enum(NODE_TYPES).exclude(['widget']),
  app: line(32).nullable().optional().describe('For a page. An action’s follows from its code'),
  title: Title,
}).meta({ id: 'NodeCreate' })

export const NodeMove = z
  .strictObject({
    parent: NodeKey.nullable(),
    before: NodeKey.nullable()
      .optional()
      .describe('The sibling to go in front of. Last by default'),
  })
  .meta({ id: 'NodeMove' })

export type NodeCreate = z.infer<typeof NodeCreate>
export type NodeUpdate = z.infer<typeof NodeUpdate>
export type NodeMove = z.infer<typeof NodeMove>
