import { watch } from 'vue'
import { nameUserInCalls } from '../../state/session/nameUserInCalls.ts'
import { useSession } from '../../state/session/useSession.ts'
import { holdWork } from '../../state/session/work.ts'
import { holdsText, titleOf } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'

/** Keeps the tabs' unsaved work from being lost unasked, and from being saved by the next user. */
export function guardWork(): void {
  const session = useSession()
  const tabs = useTabs()

  holdWork(() =>
    tabs.all.filter(holdsText).map((tab) => ({ title: titleOf(tab), isGuess: !tab.unsaved })),
  )
  watch(
    () => session.expired && session.current?.user.id,
    (userId) => userId && nameUserInCalls(userId),
    { once: true, flush: 'sync' },
  )
}
