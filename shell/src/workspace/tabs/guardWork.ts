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
  watch(
    () => session.expired,
    (expired, _, onCleanup) => expired && onCleanup(setDialogsAside()),
    { flush: 'post' },
  )
}

/** An app's native dialog, even hidden, would make the sign-in form inert. Returns what brings them back. */
function setDialogsAside(): () => void {
  const dialogs = [...document.querySelectorAll<HTMLDialogElement>('dialog:modal')].filter((one) =>
    one.closest('[data-app], [data-body], [data-classic]'),
  )
  // Its app would take this for the user's answer.
  const hush = (event: Event) =>
    dialogs.some((one) => one === event.target) && event.stopPropagation()
  addEventListener('close', hush, true)
  for (const dialog of dialogs) dialog.close()
  return () => {
    removeEventListener('close', hush, true)
    for (const dialog of dialogs) if (dialog.isConnected && !dialog.open) dialog.showModal()
  }
}
