import { computed } from 'vue'
import type { NodeOption } from '../../api/types.generated.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { namesakesIn } from './namesakes.ts'
import type { Options } from './useOptions.ts'

/**
 * Returns a function that names a node. “Add” alone says little, so an action has its page's title
 * too. Namesakes have one more title from above, and their keys if that is not enough.
 */
export function useNodeNames(nodes: Options<NodeOption>): (key: string) => string {
  const text = useLocalText()
  const names = computed(() => {
    const byKey = new Map(nodes.items.map((node) => [node.key, node]))
    function lineOf(node: NodeOption, above: number): string {
      const parent = above > 0 && byKey.get(node.parent ?? '')
      return parent ? `${lineOf(parent, above - 1)} › ${text(node.title)}` : text(node.title)
    }
    const forms = nodes.items.map((node) => {
      const above = Number(node.type === 'action')
      return { key: node.key, short: lineOf(node, above), long: lineOf(node, above + 1) }
    })
    const isShared = namesakesIn(forms.map(({ short }) => short))
    const isTwin = namesakesIn(forms.map(({ long }) => long))
    return new Map(
      forms.map(({ key, short, long }) => {
        return [key, !isShared(short) ? short : isTwin(long) ? `${long} (${key})` : long]
      }),
    )
  })

  return (key) => names.value.get(key) ?? key
}
