import type { SessionApp } from '@portico/shared/contract'
import { onScopeDispose, watch } from 'vue'
import { idOf } from '../../release/release.ts'
import { relayHandlers } from '../page/gateEvents.ts'
import { moveIn } from '../page/moveIn.ts'
import type { Tenant } from '../page/tenants.ts'
import { keepElementPlusOut } from './keepElementPlusOut.ts'
import { placeRoot, scrollerOf, type Place } from './placeRoot.ts'
import { scopeStyles } from './scopeStyles.ts'
import './stage.css'

/** The part of the page that is a classic app's: one root, and its popups on the body. */
export interface Stage {
  /** Where a new instance renders. An abandoned one keeps its own, off the page. */
  newContainer(): HTMLElement
  /** Keeps the root in its place until the calling scope ends. */
  showIn(place: Place): void
  /** Says that the app runs the script at `url`. */
  adopt(url: string): void
  /** Joins a new sandbox to the page, in place of the last. */
  connect(global: Window): void
  /** Takes the root off the page, once the app has unmounted. */
  clear(): void
}

const HIDDEN = 'data-classic-hidden'
/** Of what comes to the body while an app is on screen, all but these are taken for its popups. */
const NOT_A_POPUP = '[data-classic], [data-body], .portico-on-top'

export function createStage(release: SessionApp, visible: () => boolean): Stage {
  const id = idOf(release)
  const owned = `[data-classic="${CSS.escape(id)}"]`
  const popup = `body > ${owned}:not(.portico-classic)`
  const root = Object.assign(document.createElement('div'), { className: 'portico-classic' })
  root.dataset['classic'] = id
  const folder = new URL('.', new URL(release.entry, location.href)).href
  const styles = scopeStyles(root, folder, owned)

  let place: Place | undefined
  let sandbox: AbortController | undefined

  function claim(element: Element): void {
    if (element.matches(NOT_A_POPUP) && !element.matches(owned)) return
    element.setAttribute('data-classic', id)
    element.toggleAttribute(HIDDEN, !visible())
  }

  const popups = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof Element && node !== root) claim(node)
    }
  })

  function setVisible(isVisible: boolean): void {
    if (isVisible) popups.observe(document.body, { childList: true })
    else popups.disconnect()
    for (const element of document.querySelectorAll(popup)) {
      element.toggleAttribute(HIDDEN, !isVisible)
    }
  }

  const tenant: Tenant = {
    folder,
    scripts: new Set(),
    visible,
    claim,
    // Between two of its tabs, the one that is left must stay as it was.
    scroller: () => (visible() && !place?.isShown() ? undefined : scrollerOf(place?.container())),
  }
  moveIn(tenant)

  return {
    newContainer() {
      const container = document.createElement('div')
      root.replaceChildren(container)
      return container
    },
    showIn(next) {
      keepElementPlusOut()
      styles.repair()
      placeRoot(root, (place = next))
      watch(visible, setVisible, { immediate: true })
      onScopeDispose(() => setVisible(false))
    },
    adopt: (url) => void tenant.scripts.add(url),
    connect(global) {
      sandbox?.abort()
      sandbox = new AbortController()
      relayHandlers(global, visible, sandbox.signal)
    },
    clear: () => root.remove(),
  }
}
