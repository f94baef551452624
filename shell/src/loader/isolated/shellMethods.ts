import { appOfPath, pathOf } from '@portico/shared/contract'
import { i18n } from '../../locales/i18n.ts'
import { notify } from '../../ui/notify.ts'
import { sendReport } from '../errors/sendReport.ts'
import { tellFailure } from '../errors/tellFailure.ts'
import type { ViewOpening } from '../release/release.ts'
import type { Link } from './createLink.ts'
import { seenSoon } from './seenSoon.ts'
import { errorOf, pixelsOf, reportIn, stepsOf, textOf, urlOf } from './untrusted.ts'
import { NOTICES, type Layout, type ShellMethods } from './wire/methods.ts'

const MAX_EVENT_LENGTH = 1024 * 1024
const REPORT_EVERY_MS = 1000

interface Caller {
  /** Only those of the calling frame. */
  views: ReadonlyMap<unknown, ViewOpening>
  blurred(): void
  hasFocus(): boolean
  layOut(layout: Layout): void
  offer(view: ViewOpening, slots: unknown): Promise<void>
}

/** The view that a call is for, if it is still there. */
type Find = () => ViewOpening | undefined

type Unchecked<Methods> = Record<keyof Methods, (...args: unknown[]) => unknown>

/** What the shell does when a frame asks. */
export function shellMethods(link: Link, caller: Caller): Unchecked<ShellMethods> {
  const { views, blurred, hasFocus, layOut, offer } = caller
  const { host, release } = link
  const onScreen: Find = () => [...views.values()].find((view) => view.active())
  let reportedAt = -Infinity
  let toldAt = -Infinity

  /**
   * A click or a key in a frame counts for the page around it too. A widget in a slot is on screen
   * while the user works elsewhere, so theirs must have been in it.
   */
  async function hasGesture(find: Find): Promise<boolean> {
    const isInSlot = [...views.values()].some(({ content }) => 'slot' in content && content.slot)
    const isUsed = (): boolean => navigator.userActivation.isActive && (!isInSlot || hasFocus())
    const isOnScreen = (): boolean => find()?.active() === true
    return isOnScreen() && (await seenSoon(isUsed)) && isOnScreen()
  }

  /** By itself, an app may only move between its own pages, and only from one of them. */
  async function mayGo(find: Find, url: string): Promise<boolean> {
    const isWithin = find()?.content.type === 'page' && appOfPath(pathOf(url)) === release.name
    return isWithin || hasGesture(find)
  }

  return {
    ticket: link.ticket,
    report(failure, detail) {
      if (performance.now() - reportedAt < REPORT_EVERY_MS) return
      reportedAt = performance.now()
      host.report(failure === 'forbidden' ? failure : 'unreachable', textOf(detail))
    },
    notice(kind) {
      const known = NOTICES.find((notice) => notice === kind)
      if (known && release.backend && onScreen()) notify(i18n.global.t(`notices.${known}`))
    },
    uncaught(error) {
      if (link.state.value.user && link.mayReport()) sendReport(release, reportIn(error))
    },
    tell(detail) {
      if (performance.now() - toldAt < REPORT_EVERY_MS) return
      toldAt = performance.now()
      tellFailure(release, textOf(detail), () => [...views.values()].map((view) => view.active()))
    },
    open: async (url) => (await mayGo(onScreen, urlOf(url))) && host.open(urlOf(url)),
    emit(name, json) {
      if (json !== undefined && (typeof json !== 'string' || json.length > MAX_EVENT_LENGTH)) {
        throw new TypeError('An event carries at most 1 MB of JSON.')
      }
      link.emit({ name: textOf(name), json })
    },
    async search() {
      if (!(await hasGesture(onScreen))) return
      dispatchEvent(new KeyboardEvent('keydown', { key: 'k', ctrlKey: true }))
    },
    blurred,
    layOut(layout) {
      const { height, width, popup } = Object(layout) as Record<string, unknown>
      const known = popup === 'modal' || popup === 'other' ? popup : null
      layOut({ height: pixelsOf(height), width: pixelsOf(width), popup: known })
    },

    async navigate(id, url, replace) {
      const find: Find = () => views.get(id)
      return (await mayGo(find, urlOf(url))) && find()?.host.navigate(urlOf(url), replace === true)
    },
    async go(id, delta) {
      const find: Find = () => views.get(id)
      const steps = stepsOf(delta)
      if (steps && (find()?.content.type === 'page' || (await hasGesture(find))))
        find()?.host.go(steps)
    },
    setTitle: (id, title) => void views.get(id)?.host.setTitle(textOf(title) || undefined),
    setUnsaved: (id, unsaved) => void views.get(id)?.host.setUnsaved(unsaved === true),
    setTyped: (typed) => views.forEach(({ host }) => host.setTyped?.(typed === true)),
    close: (id) => views.get(id)?.host.close() ?? false,
    fail: (id, failure) => void views.get(id)?.host.fail(errorOf(failure)),
    offer(id, slots) {
      const view = views.get(id)
      return view?.host.offer && offer(view, slots)
    },
  }
}
