import type { SessionApp } from '@portico/shared/contract'
import { effectScope, type EffectScope } from 'vue'
import { LoadError } from '../release/failure.ts'
import type { LoadedRelease, ViewOpening } from '../release/release.ts'
import { createFrame, type Frame } from './createFrame.ts'
import { createLink, type Link } from './createLink.ts'

interface Running {
  frame: Frame
  scope: EffectScope
}

/**
 * Presents an app on its own origin as any other release. A module app's pages share a frame, and
 * so its pinia. Each widget has a frame of its own, and so has each tab of a site.
 */
export function isolatedRelease({ name, format, isolation }: SessionApp): LoadedRelease {
  const origin = isolation?.origin
  if (!origin) throw new LoadError({ kind: 'homeless' }, `${name} has no origin.`)
  const scope = effectScope(true)
  const byView = new Map<string, Running>()
  let ofPages: Running | undefined
  let link: Link

  function frameFor(view: ViewOpening): Running {
    const isShared = format === 'module' && view.content.type === 'page'
    if (isShared && ofPages?.frame.isUsable()) return ofPages
    const own = scope.run(effectScope) as EffectScope
    const running = { scope: own, frame: own.run(() => createFrame(link, view)) as Frame }
    if (isShared) ofPages?.scope.stop()
    return isShared ? (ofPages = running) : running
  }

  return {
    async mount(host, release) {
      link = scope.run(() => createLink(release, origin, host)) as Link
    },
    unmount: async () => scope.stop(),
    views: {
      async open(view) {
        const running = frameFor(view)
        byView.set(view.id, running)
        await running.frame.open(view)
      },
      navigate: async (id, url) => byView.get(id)?.frame.navigate(id, url) ?? true,
      setProps: (id, props) => byView.get(id)?.frame.setProps(id, props),
      mayClose: async (id) => byView.get(id)?.frame.mayClose(id) ?? true,
      // A frame follows `active` from the start, as it has to show while a view opens.
      activate() {},
      close(id) {
        const running = byView.get(id)
        byView.delete(id)
        running?.frame.close(id)
        if (running !== ofPages) running?.scope.stop()
      },
    },
  }
}
