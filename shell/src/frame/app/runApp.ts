import type { SessionApp } from '@portico/shared/contract'
import type { SlotProps, ViewHost } from '@portico/shared/host'
import type { FrameMethods, SlotMethods } from '../../loader/isolated/wire/methods.ts'
import { failureOf, type Failure } from '../../loader/release/failure.ts'
import { loadModule } from '../../loader/release/loadModule.ts'
import type { ReleaseViews } from '../../loader/release/release.ts'
import { repairStylesheets } from '../../loader/release/stylesheets.ts'
import { enter, renew, type Shell } from '../connect.ts'
import { passTyping } from '../passTyping.ts'
import { settings } from '../settings.ts'
import { createHost } from './createHost.ts'
import { createStage, type Stage } from './createStage.ts'
import type { Slots } from './reportSlots.ts'

interface OpenView {
  stage: Stage
  active: boolean
  isRendered?: boolean
  /** Newer than those that it was opened with. */
  props?: SlotProps
}

/** Stands in for the shell before a module app or a classic one, which cannot tell the difference. */
export function runApp(shell: Shell): FrameMethods & SlotMethods {
  const { host, setState, hear } = createHost(shell)
  const open = new Map<string, OpenView>()
  let release: SessionApp
  let views: ReleaseViews
  let slots: Promise<Slots> | undefined

  function explain(error: unknown): Promise<Failure> {
    console.error(error)
    return failureOf(error, release)
  }

  const hostOf = (id: string): ViewHost => ({
    navigate: (url, replace) => shell.navigate(id, url, replace),
    go: (delta) => void shell.go(id, delta),
    setTitle: (title) => void shell.setTitle(id, title),
    setUnsaved: (unsaved) => void shell.setUnsaved(id, unsaved),
    close: () => shell.close(id),
    fail: async (error) => shell.fail(id, await explain(error)),
    offer(element, slot) {
      slots ??= import('./reportSlots.ts').then(({ reportSlots }) => reportSlots(shell))
      void slots.then(({ offer }) => open.has(id) && offer(id, element, slot))
    },
  })

  function activate(id: string, active: boolean): void {
    const view = open.get(id)
    if (!view) return
    view.active = active
    view.stage.show(active)
    if (view.isRendered) views.activate(id, active)
  }

  return {
    setState,
    hear,
    activate,
    renew: () => void renew(shell),

    async start(given, state) {
      release = given
      setState(state)
      try {
        const refusal = settings.hasEntered || !state.user ? undefined : await enter(shell)
        if (refusal) return refusal
        if (release.format === 'classic') passTyping(shell)
        const loaded = await (release.format === 'classic'
          ? (await import('./classicRelease.ts')).classicRelease(release, shell)
          : loadModule(release))
        await loaded.mount(host, release)
        return void (views = loaded.views)
      } catch (error) {
        return explain(error)
      }
    },

    async open(request) {
      const { id, active } = request
      const stage = createStage(release, request, shell.layOut)
      const view: OpenView = { stage, active }
      const { container, popups } = stage
      open.set(id, view)
      stage.show(active)
      try {
        await repairStylesheets(release.entry)
        if (!open.has(id)) return undefined
        const opening = { ...request, container, popups, active: () => view.active }
        await views.open({ ...opening, host: hostOf(id) })
        view.isRendered = true
        if (view.props) views.setProps?.(id, view.props)
        return void activate(id, view.active)
      } catch (error) {
        return explain(error)
      }
    },

    navigate: (id, url) => views.navigate(id, url),
    setProps(id, props) {
      const view = open.get(id)
      if (view) view.props = props
      if (view?.isRendered) views.setProps?.(id, props)
    },
    fill: (key, isFilled) => void slots?.then(({ fill }) => fill(key, isFilled)),
    scrollAround: (key, pixels) => void slots?.then((all) => all.scrollAround(key, pixels)),
    mayClose: async (id) => open.get(id)?.stage.whileAsking(views.mayClose(id)) ?? true,
    place: (place) => open.forEach(({ stage }) => stage.place(place)),
    close(id) {
      const view = open.get(id)
      open.delete(id)
      void slots?.then(({ forget }) => forget(id))
      try {
        if (view) views.close(id)
      } finally {
        view?.stage.remove()
      }
    },
  }
}
