import type { NodeSettings, NodeType } from '@portico/shared/access'
import type { Manifest } from '@portico/shared/contract'

export interface Declaration {
  /** The same in every release that declares this node. It covers the code: a new code, a new node. */
  id: string
  /** The node's key, unless another node has taken it. */
  name: string
  type: NodeType
  widget: string | null
  /** No setting: a widget is written for its slot, so an admin cannot move it. */
  slot?: string | undefined
  /** Its `parent` is another declaration's name. */
  settings: Partial<NodeSettings>
}

export function declarationId(type: NodeType, name: string, code?: string | null): string {
  return [type, name, code ?? ''].join(' ').trim()
}

/** The nodes that a manifest asks for, beginning with the app's own directory. */
export function declarationsOf(manifest: Manifest): Declaration[] {
  const nameOf = (...keys: (string | undefined)[]): string =>
    [manifest.name, ...keys].filter(Boolean).join('.')

  function declare(
    type: NodeType,
    name: string,
    settings: Declaration['settings'],
    widget: string | null = null,
  ): Declaration {
    return { id: declarationId(type, name, settings.code), name, type, widget, settings }
  }

  return [
    declare('directory', nameOf(), { title: manifest.title, icon: manifest.icon }),
    ...manifest.directories.map(({ key, parent, ...settings }) =>
      declare('directory', nameOf(key), { ...settings, parent: nameOf(parent) }),
    ),
    ...manifest.pages.flatMap(({ key: page, parent, actions, ...settings }) => [
      declare('page', nameOf(page), { ...settings, page, parent: nameOf(parent) }),
      ...actions.map(({ key, ...action }, index) =>
        declare('action', nameOf(page, key), { ...action, parent: nameOf(page), order: index }),
      ),
    ]),
    ...manifest.widgets.map(({ key, slot, ...settings }) => ({
      ...declare('widget', nameOf(key), { ...settings, parent: nameOf() }, key),
      slot,
    })),
  ]
}
