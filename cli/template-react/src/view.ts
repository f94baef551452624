import type { View, ViewState } from '@portico/shared/core'
import { createContext, use, useEffect, useSyncExternalStore } from 'react'

export const ViewContext = createContext<View | null>(null)

/** The tab or widget that the component is in. */
export function useView(): View {
  const view = use(ViewContext)
  if (!view) throw new Error('Call useView() in a page or a widget.')
  return view
}

/** Its URL, and the user with their grants, language and theme. It follows every change. */
export function useViewState(): ViewState {
  const { subscribe, getState } = useView()
  return useSyncExternalStore(subscribe, getState)
}

/** Names the tab, and has it ask before unsaved work is lost. */
export function useTab({ title, unsaved = false }: { title?: string; unsaved?: boolean }): void {
  const view = useView()
  useEffect(() => void view.setTitle(title), [view, title])
  useEffect(() => {
    view.setUnsaved(unsaved)
    return () => view.setUnsaved(false)
  }, [view, unsaved])
}
