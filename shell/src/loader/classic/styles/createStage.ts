import type { SessionApp } from '@portico/shared/contract'
import { takeScrolling } from '@portico/shared/host'
import { actor, createOwner, resume, stop } from '@portico/shared/owners'
import { onScopeDispose, watch } from 'vue'
import { idOf } from '../../release/release.ts'
import { relayListeners } from '../page/relayListeners.ts'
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
  /** Ends for good what the app has left, as its scripts are about to run anew. */
  forget(): void
  /** Says that its scripts have run, so that what follows is the work of its pages. */
  beginMount(): void
  /** Takes the root and all that the app has left off the page, once it has unmounted. */
  clear(): void
}

const SHELL_FILES = new URL(import.meta.env.BASE_URL, location.href).href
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
  const scripts = new Set<string>()
  const owner = createOwner({
    id,
    folder,
    body: document.body,
    fit(script) {
      if (scripts.has(script)) return Infinity
      return script.startsWith(folder) && !script.startsWith(SHELL_FILES) ? folder.length : 0
    },
    isShown: visible,
    classic: { claim, scope: styles.scope },
  })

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

  takeScrolling(() => {
    if (actor() !== owner) return undefined
    // Between two of its tabs, the one that is left must stay as it was.
    return { box: visible() && !place?.isShown() ? undefined : scrollerOf(place?.container()) }
  })

  return {
    newContainer() {
      const container = document.createElement('div')
      root.replaceChildren(container)
      return container
    },
    showIn(next) {
      resume(owner)
      keepElementPlusOut()
      styles.repair()
      placeRoot(root, (place = next))
      watch(visible, setVisible, { immediate: true })
      onScopeDispose(() => setVisible(false))
    },
    adopt: (url) => void scripts.add(url),
    connect: (global) => relayListeners(global, owner),
    forget() {
      for (const thing of owner.things) thing.end()
      owner.loaded = false
    },
    beginMount: () => void (owner.loaded = true),
    clear() {
      stop(owner)
      root.remove()
    },
  }
}
