import type { ListedSession, Paged } from '@portico/shared/contract'
import { useI18n } from 'vue-i18n'
import { ask } from '../../ui/ask.ts'
import { profileApi } from './profileApi.ts'

interface AskFirst {
  /** With nothing to lose, it asks nothing. */
  askFirst(action: string, ...losses: (string | false)[]): Promise<boolean>
  /** What ending the user's other sessions would take away, as of now. */
  otherSessions(): Promise<string | false>
}

export function useAskFirst(): AskFirst {
  const { t } = useI18n()
  return {
    async askFirst(action, ...losses) {
      const lines = losses.filter((loss) => loss !== false)
      const cancel = t('account.cancel')
      return lines.length === 0 || ask({ title: action, lines, action, cancel })
    },
    async otherSessions() {
      const { total } = (await profileApi.get<Paged<ListedSession>>('/sessions')).data
      return total > 1 && t('profile.sessions.othersEnd', total - 1)
    },
  }
}
