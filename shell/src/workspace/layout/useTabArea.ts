import { onMounted, onScopeDispose, watch, type Ref } from 'vue'
import { useSession } from '../../state/session/useSession.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import { keepFocus } from '../../ui/focus/keepFocus.ts'
import { shareFocusWithDialogs } from '../../ui/focus/tabDialogs.ts'
import './masks.css'

/** Keeps the masks of apps within `area`, and brings a focus that is lost back to it. */
export function useTabArea(area: Readonly<Ref<HTMLElement | null>>): void {
  const tabs = useTabs()

  // It reaches the window's far corner, so it never moves without changing its size.
  const sizes = new ResizeObserver(() => {
    const { top = 0, left = 0 } = area.value?.getBoundingClientRect() ?? {}
    document.body.style.setProperty('--portico-area', `${top}px 0 0 ${left}px`)
  })
  onMounted(() => area.value && sizes.observe(area.value))
  onScopeDispose(() => sizes.disconnect())

  // The sign-in form has gone with the focus, before there was anything to keep it.
  if (useSession().signIns > 0) {
    const shown = () => (tabs.shownPath ? area.value : null)
    watch(shown, (element) => element?.focus(), { once: true, flush: 'post' })
  }
  onScopeDispose(keepFocus(() => area.value))
  onScopeDispose(
    shareFocusWithDialogs({
      start: () => tabs.active && area.value,
      isShells: (element) => element.closest('.workspace .chrome:not(main *)') !== null,
    }),
  )
}
