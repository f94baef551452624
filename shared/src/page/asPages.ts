import { pathOf } from '../contract/paths.ts'
import type { ViewRequest, Views } from '../contract/protocol.ts'
import { withActivation } from './activation.ts'
import { followAnchors, showAnchor } from './anchors.ts'
import { followFullscreen, leaveFullscreen } from './followFullscreen.ts'
import { followSizes, isAway, type Sizes } from './followSizes.ts'
import { markCopies } from './markCopies.ts'
import { mirrorScrolling } from './mirrorScrolling.ts'
import { muteHidden } from './muteHidden.ts'
import { restHiddenDialogs } from './restHiddenDialogs.ts'

interface OpenView {
  request: ViewRequest
  /** What scrolls. A widget has nothing that does. */
  box: HTMLElement | undefined
  url: string
  ends: (() => void)[]
}

/** Of every app in this document. */
const open = new Map<string, OpenView>()
let inWindow: { sizes: Sizes; mirror(): void; heights: ResizeObserver } | undefined

/** Asked of the elements, as a page is on screen while it mounts, before it is told so. */
const isShown = ({ request }: OpenView): boolean => !isAway(request.container)
const shownPage = (): OpenView | undefined =>
  [...open.values()].find((view) => view.box?.offsetWidth && isShown(view))

function adaptWindow(): NonNullable<typeof inWindow> {
  const mirror = mirrorScrolling(() => shownPage()?.box)
  restHiddenDialogs()
  muteHidden((id) => {
    const view = open.get(id)
    return view !== undefined && !isShown(view)
  })
  markCopies(() => shownPage()?.request.container.dataset['app'])
  return { sizes: followSizes(), mirror, heights: new ResizeObserver(mirror) }
}

/** Makes the window's keys, size, scrolling, anchors, fullscreen and printing those of the view on screen. */
export function asPages(plain: Views): Views {
  const { sizes, mirror, heights } = (inWindow ??= adaptWindow())
  const views = withActivation(plain)

  return {
    ...views,

    async open(request) {
      const { id, content, container, host } = request
      const url = content.type === 'page' ? content.url : ''
      const box = (url && container.closest<HTMLElement>('.portico-scroller')) || undefined
      const ends = [sizes.follow(box ?? container), followFullscreen(request)]
      const view = { request, box, url, ends }
      open.set(id, view)

      async function navigate(to: string, replace: boolean): Promise<boolean> {
        // The shell does not move a page to where it is, but the user may have scrolled away.
        if (to === view.url && isShown(view)) showAnchor(container, to)
        return host.navigate(to, replace)
      }
      if (box) {
        for (const element of [box, container]) {
          heights.observe(element)
          ends.push(() => heights.unobserve(element))
        }
        followAnchors(container, (hash) => void navigate(view.url.split('#')[0] + hash, false))
      }

      await views.open({ ...request, host: { ...host, navigate } })
      showAnchor(container, url)
    },

    async navigate(id, url) {
      const view = open.get(id)
      const moved = await views.navigate(id, url)
      if (!view || !moved) return moved
      // A list that keeps its filters in the query stays where it is.
      const placeIn = (one: string): string => pathOf(one) + one.split('#')[1]
      if (placeIn(url) !== placeIn(view.url)) showAnchor(view.request.container, url)
      view.url = url
      return true
    },

    activate(id, active) {
      const view = open.get(id)
      if (view && !active) leaveFullscreen(view.request)
      sizes.check()
      queueMicrotask(mirror)
      views.activate(id, active)
    },

    close(id) {
      for (const end of open.get(id)?.ends ?? []) end()
      open.delete(id)
      queueMicrotask(mirror)
      views.close(id)
    },
  }
}
