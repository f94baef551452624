import { useI18n } from 'vue-i18n'
import type { TreeKey } from '../../api/resources.ts'
import type { Choice } from './choices.ts'

const MAX_NAMED = 20

/** Returns what makes a select's `format`, which words a value that someone else has stored. */
export function useWording(): (choices: () => Choice[]) => (value: TreeKey | TreeKey[]) => string {
  const { t } = useI18n()
  return (choices) => (value) => {
    const chosen = new Set([value].flat())
    const labels = choices().flatMap(({ value, label, fullLabel }) =>
      chosen.has(value) ? (fullLabel ?? label) : [],
    )
    // Part of a list would pass for all of it.
    return labels.length === chosen.size && chosen.size <= MAX_NAMED ? labels.join(t('comma')) : ''
  }
}
