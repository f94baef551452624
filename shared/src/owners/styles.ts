import { keep, ownerOfNode, type Call, type Owner } from './owner.ts'
import { confineSelectors } from './selectors.ts'

type Sheeted = HTMLStyleElement | HTMLLinkElement

const kept = new WeakSet<Sheeted>()
let count = 0

/** Libraries also fill a sheet rule by rule. */
export function ownInsertedRules(): void {
  const { insertRule } = CSSStyleSheet.prototype
  CSSStyleSheet.prototype.insertRule = function (...args) {
    const index = insertRule.apply(this, args)
    const owner = this.ownerNode && ownerOfNode.get(this.ownerNode)
    if (owner && !owner.classic) confineRule(this.cssRules[index], owner)
    return index
  }
}

/** A release's own sheets are scoped already, and Vite would not link one again. */
export function isRunTimeStyle(node: unknown, { folder, classic }: Owner): node is Sheeted {
  if (node instanceof HTMLStyleElement) return true
  const isSheet = node instanceof HTMLLinkElement && node.rel === 'stylesheet'
  return isSheet && !node.href.startsWith(classic ? folder : `${folder}assets/`)
}

/** Confines a sheet that has just been added. Its text is left alone, as libraries go on editing that. */
export function ownStyle(element: Sheeted, made: Call): void {
  const { owner } = made
  function confine(): void {
    if (!owner.classic) confineSheet(element.sheet, owner)
    else if (element instanceof HTMLStyleElement) owner.classic.scope(element)
  }
  if (!ownerOfNode.has(element)) {
    ownerOfNode.set(element, owner)
    // The browser makes a new sheet whenever the text changes or the element returns to the page.
    const changes = new MutationObserver(confine)
    changes.observe(element, { childList: true, characterData: true, subtree: true })
    element.addEventListener('load', confine)
  }
  confine()
  if (kept.has(element)) return

  const place = new Comment()
  const thing = {
    // A sheet is harmless to others, so it always returns, and gives way only to its like.
    call: {
      ...made,
      isPassing: false,
      site: element.textContent ? element.outerHTML : `${++count}`,
    },
    stop() {
      const { sheet, parentNode, textContent } = element
      if (!parentNode) return void (place.parentNode ?? thing.end())
      // Rules that were inserted one by one would be lost with their sheet.
      if (sheet && !sheet.href && !textContent.trim()) sheet.disabled = true
      else element.replaceWith(place)
    },
    resume() {
      place.replaceWith(element)
      if (element.sheet) element.sheet.disabled = false
      confine()
    },
    end() {
      for (const node of [element, place]) node.remove()
      owner.things.delete(thing)
      kept.delete(element)
    },
  }
  kept.add(element)
  keep(thing)
}

function confineSheet(sheet: CSSStyleSheet | null, owner: Owner): void {
  // Another origin's rules cannot be read.
  if (!sheet || (sheet.href && !sheet.href.startsWith(`${location.origin}/`))) return
  for (const rule of sheet.cssRules) confineRule(rule, owner)
}

function confineRule(rule: CSSRule | undefined, owner: Owner): void {
  if (rule instanceof CSSStyleRule) {
    if (rule.selectorText.includes('[data-app')) return
    rule.selectorText = confineSelectors(rule.selectorText, `[data-app="${owner.id}"]`)
  } else if (rule instanceof CSSImportRule) {
    confineSheet(rule.styleSheet, owner)
  } else if (rule instanceof CSSGroupingRule) {
    for (const inner of rule.cssRules) confineRule(inner, owner)
  }
}
