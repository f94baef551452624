import { useI18n } from 'vue-i18n'
import type { Intent } from '../../api/types.generated.ts'
import { consequencesOf } from '../../kit/consequences/useAskFirst.ts'

/** What a change of release takes from how many people. A refusal is left to the write. */
export function useReleaseLosses(): (intent: Intent, inRollout: boolean) => Promise<string[]> {
  const { t } = useI18n()
  return async (intent, inRollout) => {
    const { lines } = await consequencesOf(intent)
    if (lines.length === 0) return []
    return [lines.join('\n'), ...(inRollout ? [t('apps.rolloutCount')] : []), t('apps.grantsStay')]
  }
}
