import { ApiError } from '@portico/shared'
import { confirmDanger } from '@portico/shared/ui'
import { useI18n } from 'vue-i18n'
import type { Consequences, Intent } from '../../api/types.generated.ts'
import app from '../../app.ts'
import { declined } from './useRequireYes.ts'

type Verb = 'enable' | 'disable' | 'delete' | 'move' | 'save' | 'remove'

export async function consequencesOf(intent: Intent): Promise<Consequences> {
  return (await app.api.post('/consequences', intent)).data
}

/**
 * Returns what to await before a write. It asks if the write takes anything from anyone, and before
 * every delete. When the user declines, it rejects with an error that forms and lists do not show.
 */
export function useAskFirst(): (verb: Verb, name: string, intent: Intent) => Promise<void> {
  const { t } = useI18n()
  let isAsking = false

  async function agrees(verb: Verb, name: string, intent: Intent): Promise<boolean> {
    const { lines, refusal } = await consequencesOf(intent)
    if (verb === 'delete') {
      if (refusal) throw new ApiError('conflict', refusal)
      lines.push(t(intent.act === 'app.delete' ? 'askFirst.appGoes' : 'askFirst.final'))
    }
    // Any other refusal is left to the write, which says at which field.
    if (lines.length === 0) return true
    return confirmDanger({
      title: t('askFirst.title', { verb: t(`askFirst.verbs.${verb}`), name }),
      text: lines.join('\n'),
      action: t(`askFirst.verbs.${verb}`),
      cancel: t('editor.cancel'),
    })
  }

  return async (verb, name, intent) => {
    // A second click, while the first one's answer is on its way, must not ask again.
    if (!isAsking) {
      isAsking = true
      if (await agrees(verb, name, intent).finally(() => (isAsking = false))) return
    }
    throw declined(verb)
  }
}
