import type { SessionApp } from '@portico/shared/contract'
import { onScopeDispose, watch } from 'vue'
import { idOf } from '../../release/release.ts'
import { keepElementPlusOut } from './keepElementPlusOut.ts'
import { scopeStyles } from './scopeStyles.ts'
import './stage.css'

/** The part of the page that is a classic app's: one root, and its popups on the body. */
export interface Stage {
  /** Where a new instance renders. An abandoned one keeps its own, off the page. */
  newContainer(): HTMLElement
  /** Keeps the root in `container` until the calling scope ends. */
  showIn(container: HTMLElement, visible: () => boolean): void
  /** Takes the root off the page, once the app has unmounted. */
  clear(): void
}

const HIDDEN = 'data-classic-hidden'
/** Of what comes to the body while an app is on screen, all but these are taken for its popups. */
const NOT_A_POPUP = '[data-classic], [data-body], .portico-on-top'

export function createStage(release: SessionApp): Stage {
  const id = idOf(release)
  const owned = `[data-classic="${CSS.escape(id)}"]`
  const root = Object.assign(document.createElement('div'), { className: 'portico-classic' })
  root.dataset['classic'] = id
  const folder = new URL('.', new URL(release.entry, location.href)).href
  const styles = scopeStyles(root, folder, owned)

  const popups = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof Element && !node.matches(NOT_A_POPUP))
        node.setAttribute('data-classic', id)
    }
  })
  let hidden: Element[] = []

  function setVisible(visible: boolean): void {
    if (visible) popups.observe(document.body, { childList: true })
    else popups.disconnect()
    for (const element of hidden) element.removeAttribute(HIDDEN)
    hidden = visible ? [] : [...document.querySelectorAll(`body > ${owned}`)]
    for (const element of hidden) element.setAttribute(HIDDEN, '')
  }

  return {
    newContainer() {
      const container = document.createElement('div')
      root.replaceChildren(container)
      return container
    },
    showIn(container, visible) {
      keepElementPlusOut()
      styles.repair()
      container.style.height = '100%'
      container.append(root)
      watch(visible, setVisible, { immediate: true })
      onScopeDispose(() => {
        // The view's container goes at once, and the app may look for its elements to unmount.
        document.body.append(root)
        setVisible(false)
      })
    },
    clear: () => root.remove(),
  }
}
