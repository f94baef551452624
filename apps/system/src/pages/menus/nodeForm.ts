import type { NodeSettings, NodeType } from '@portico/shared/access'
import type { Node, NodeCreate } from '../../api/types.generated.ts'
import { withoutBlanks } from '../../kit/titles/withoutBlanks.ts'

export const FLAGS = ['hidden', 'keepAlive', 'pinned', 'bare', 'everyone'] as const

type Setting = keyof NodeSettings

/** What each type of node has, besides a parent, a title and an order. */
const SETTINGS: Record<NodeType, Setting[]> = {
  directory: ['icon', 'opens', 'hidden'],
  page: ['icon', 'page', 'path', 'query', 'code', 'apiRules', ...FLAGS],
  action: ['code', 'apiRules'],
  widget: ['code', 'apiRules', 'everyone'],
  link: ['icon', 'url', 'hidden', 'everyone'],
  frame: ['icon', 'url', 'hidden', 'pinned', 'everyone'],
}

/** A node as it is typed in. */
export interface NodeForm extends Omit<NodeSettings, 'enabled' | 'order'> {
  type: NodeType
  key: string
  app: string | null
  /** Without one, a new node comes last. */
  order: number | null
}

export type NodeValues = Omit<NodeCreate, 'type'> & { type: NodeType }

export function has(type: NodeType, setting: Setting): boolean {
  return SETTINGS[type].includes(setting)
}

export function mayHaveChildren({ type }: { type: NodeType }): boolean {
  return type === 'directory' || type === 'page'
}

export function formOf(node: Partial<Node>): NodeForm {
  return {
    type: node.type ?? 'directory',
    key: node.key ?? '',
    app: node.app ?? null,
    parent: node.parent ?? null,
    title: { en: '', 'zh-CN': '', ...node.title },
    icon: node.icon ?? null,
    order: node.order ?? null,
    hidden: node.hidden ?? false,
    keepAlive: node.keepAlive ?? false,
    pinned: node.pinned ?? false,
    bare: node.bare ?? false,
    everyone: node.everyone ?? false,
    code: node.code ?? null,
    page: node.page ?? null,
    path: node.path ?? null,
    query: { ...node.query },
    url: node.url ?? null,
    opens: node.opens ?? null,
    apiRules: node.apiRules?.map((rule) => ({ ...rule })) ?? [],
  }
}

/** What the API takes. Whatever was typed for another type of node is left out. */
export function valuesOf(form: NodeForm): NodeValues {
  const { type, parent } = form
  const settings = {
    ...form,
    code: form.code?.trim() || null,
    path: form.path?.trim() || null,
    url: form.url?.trim() || null,
  }
  return {
    ...Object.fromEntries(Object.entries(settings).filter(([name]) => has(type, name as Setting))),
    type,
    parent,
    order: form.order ?? undefined,
    key: form.key.trim() || undefined,
    app: type === 'page' ? form.app : undefined,
    title: withoutBlanks(form.title),
  }
}
