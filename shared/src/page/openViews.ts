import type { ComponentInternalInstance as Instance } from 'vue'
import type { ViewRequest } from '../contract/protocol.ts'
import { actor } from '../owners/callers.ts'
import { viewAtWork } from './followWork.ts'
import { isHidden } from './isHidden.ts'

export interface OpenView {
  request: ViewRequest
  /** What scrolls. A widget has nothing that does. */
  box: HTMLElement | undefined
  url: string
  hiddenAt: number
  ends: (() => void)[]
}

/** For so long a tab that was left still speaks, as a form that says "Saved" on its way to the list. */
const PARTING_MS = 1000

/** Of every app in this document. */
export const openViews = new Map<string, OpenView>()

/** Asked of the elements, as a page is on screen while it mounts, before it is told so. */
export const isShown = ({ request }: OpenView): boolean => !isHidden(request.container)

export const shownPage = (): OpenView | undefined =>
  [...openViews.values()].find((view) => view.box && isShown(view))

/** The view of `app` that is at work, or else the one that the user saw last. */
function viewOf(app: string, caller?: Instance | null): OpenView | undefined {
  const views = [...openViews.values()].filter(
    ({ request }) => request.popups.dataset['app'] === app,
  )
  const shown = views.filter(({ request }) => !isHidden(request.popups))
  const working = viewAtWork(caller)
  return (
    views.find(({ request }) => request.id === working) ??
    // A widget in a slot may be on screen beside a page of its own app.
    shown.find(({ box }) => box) ??
    shown[0] ??
    views.sort((a, b) => b.hiddenAt - a.hiddenAt)[0]
  )
}

export function callersView(): OpenView | undefined {
  const app = actor()?.id
  return app ? viewOf(app) : undefined
}

/** Where the popup that is being made has to wait, if it does. */
export function quietPlace(caller: Instance | null): HTMLElement | undefined {
  // The first ten frames would all be those of Vue and Element Plus.
  const app = actor(30)?.id
  const view = app ? viewOf(app, caller) : openViews.get(viewAtWork(caller) ?? '')
  const isQuiet = view && performance.now() - view.hiddenAt > PARTING_MS
  return isQuiet && isHidden(view.request.popups) ? view.request.popups : undefined
}
