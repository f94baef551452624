import { pathOf } from '../contract/paths.ts'
import type { Views } from '../contract/protocol.ts'
import { withActivation } from './activation.ts'
import { followAnchors, showAnchor } from './anchors.ts'
import { followFullscreen, leaveFullscreen } from './followFullscreen.ts'
import { followSizes } from './followSizes.ts'
import { followWork, forgetWork } from './followWork.ts'
import { holdPopups } from './holdPopups.ts'
import { markCopies } from './markCopies.ts'
import { mirror, mirrorBox, takeScrolling } from './mirrorScrolling.ts'
import { muteHidden } from './muteHidden.ts'
import { callersView, isShown, openViews, quietPlace, shownPage } from './openViews.ts'
import { restHiddenDialogs } from './restHiddenDialogs.ts'

let inWindow: ReturnType<typeof adaptWindow> | undefined

function adaptWindow() {
  followWork(() => shownPage()?.request.id)
  takeScrolling(callersView)
  restHiddenDialogs()
  muteHidden()
  markCopies(() => shownPage()?.request.container.dataset['app'])
  return { sizes: followSizes(), placeToasts: holdPopups(quietPlace) }
}

/** Makes the window's keys, popups, size, scrolling, fullscreen and printing those of the view on screen. */
export function asPages(plain: Views): Views {
  const { sizes, placeToasts } = (inWindow ??= adaptWindow())
  const views = withActivation(plain)

  return {
    ...views,

    async open(request) {
      const { id, content, container, host } = request
      const url = content.type === 'page' ? content.url : ''
      const box = (url && container.closest<HTMLElement>('.portico-scroller')) || undefined
      const ends = [sizes.follow(box ?? container), followFullscreen(request)]
      const view = { request, box, url, hiddenAt: 0, ends }
      openViews.set(id, view)
      forgetWork()

      async function navigate(to: string, replace: boolean): Promise<boolean> {
        // The shell does not move a page to where it is, but the user may have scrolled away.
        if (to === view.url && isShown(view)) showAnchor(container, to)
        return host.navigate(to, replace)
      }
      if (box) {
        ends.push(mirrorBox(box, container))
        followAnchors(container, (hash) => void navigate(view.url.split('#')[0] + hash, false))
      }

      await views.open({ ...request, host: { ...host, navigate } })
      showAnchor(container, url)
    },

    async navigate(id, url) {
      const view = openViews.get(id)
      const moved = await views.navigate(id, url)
      if (!view || !moved) return moved
      // A list that keeps its filters in the query stays where it is.
      const placeIn = (one: string): string => pathOf(one) + one.split('#')[1]
      if (placeIn(url) !== placeIn(view.url)) showAnchor(view.request.container, url)
      view.url = url
      return true
    },

    activate(id, active) {
      const view = openViews.get(id)
      if (view && !active) {
        view.hiddenAt = performance.now()
        leaveFullscreen(view.request)
      }
      forgetWork()
      sizes.check()
      queueMicrotask(() => (mirror(), placeToasts()))
      views.activate(id, active)
    },

    close(id) {
      const view = openViews.get(id)
      openViews.delete(id)
      for (const end of view?.ends ?? []) end()
      // The outcome of a save is not lost with its tab.
      placeToasts(view?.request.popups)
      views.close(id)
    },
  }
}
