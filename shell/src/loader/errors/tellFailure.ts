import type { SessionApp } from '@portico/shared/contract'
import { watch } from 'vue'
import { i18n, joinSentences, localise } from '../../locales/i18n.ts'
import { notify } from '../../ui/notify.ts'

const waiting = new Set<string>()

/** `shown` says of each of the app's views whether it is on screen. A hidden app's word waits. */
export function tellFailure(release: SessionApp, detail: string, shown: () => boolean[]): void {
  const { t } = i18n.global
  const { name, title } = release
  if (shown().includes(true)) {
    const failed = t('notices.failed', { app: localise(title) })
    notify(joinSentences(failed, detail || t('notices.unfinished')))
  } else if (shown().length > 0 && !waiting.has(name)) {
    waiting.add(name)
    const isHidden = (): boolean => shown().length > 0 && !shown().includes(true)
    watch(isHidden, () => waiting.delete(name) && tellFailure(release, detail, shown), {
      once: true,
    })
  }
}
