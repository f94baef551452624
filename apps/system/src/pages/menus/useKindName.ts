import { useI18n } from 'vue-i18n'
import type { Node } from '../../api/types.generated.ts'

/** Names a node's type, and for a widget the place where it shows. */
export function useKindName(): (node: Pick<Node, 'type' | 'slot'>) => string {
  const { t } = useI18n()
  return ({ type, slot = 'home' }) =>
    type === 'widget'
      ? t(`menus.slots.${slot.includes(':') ? 'page' : slot}`, { slot })
      : t(`menus.types.${type}`)
}
