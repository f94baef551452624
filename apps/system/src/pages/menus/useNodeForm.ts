import { useEditor, type Editor } from '@portico/shared/ui'
import { computed, type Ref } from 'vue'
import type { Node, NodeOption } from '../../api/types.generated.ts'
import { useAskingEditor } from '../../kit/consequences/askingFirst.ts'
import { editable } from '../../kit/editor/editable.ts'
import { isDestination, treeChoices, type Choice } from '../../kit/options/choices.ts'
import { useOptions, type Options } from '../../kit/options/useOptions.ts'
import { NODE_TREE } from '../../kit/trees/shapes.ts'
import { lineage, withoutBranch } from '../../kit/trees/treeRows.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { formOf, mayHaveChildren, valuesOf, type NodeForm, type NodeValues } from './nodeForm.ts'

interface NodeEditor {
  editor: Editor<Node, NodeForm, NodeValues>
  nodes: Options<NodeOption>
  parents: Readonly<Ref<Choice[]>>
  /** The pages that a directory could open. */
  destinations: Readonly<Ref<Choice[]>>
}

/** Edits `node`, or a new one below `parent`. */
export function useNodeForm(node: Node | undefined, parent: Node | undefined): NodeEditor {
  const text = useLocalText()
  const nodes = useOptions('nodes')

  const likelyType = !parent ? 'directory' : parent.type === 'page' ? 'action' : 'page'
  const blank = { type: likelyType, parent: parent?.key, app: parent?.app } as const
  const editor = useEditor({
    resource: useAskingEditor('menu', editable<Node>('/menus', 'key'), (): string =>
      text(valuesOf(editor.form).title),
    ),
    id: node?.key,
    formOf: (stored) => formOf(stored ?? blank),
    valuesOf,
  })

  const parents = computed(() => {
    const outside = withoutBranch(nodes.items, NODE_TREE, node?.key).filter(mayHaveChildren)
    return treeChoices(outside, NODE_TREE, ({ title }) => ({ label: text(title) }))
  })

  const destinations = computed(() => {
    const lineOf = lineage(nodes.items, NODE_TREE)
    return nodes.items
      .filter((page) => isDestination(page) && lineOf(page).includes(editor.form.key))
      .map(({ key, title, path }) => ({ value: key, label: text(title), note: path }))
  })

  return { editor, nodes, parents, destinations }
}
