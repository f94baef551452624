import { actor } from './callers.ts'
import { ownerOfNode, owners } from './owner.ts'

/** Enough for the frames below, a sandbox's and the app's. */
const DEPTH = 4

/**
 * Keeps an app from finding the styles and nodes that another has added. A library adds its sheet
 * or its container only if it finds none, and a neighbour's would be of no use to it.
 */
export function ownLookups(): void {
  const { head, body } = document
  for (const target of [document, head, body]) {
    narrow(target, 'querySelector', (selector) => selector)
  }
  narrow(document, 'getElementById', (id) => `#${CSS.escape(id)}`)

  Object.defineProperty(head, 'children', {
    configurable: true,
    get() {
      const all: HTMLCollection = Reflect.get(Element.prototype, 'children', head)
      const seen = [...all].some(mayBeAnothers) ? seenOf(all) : all
      return seen.length < all.length ? seen : all
    },
  })
}

function narrow(target: ParentNode, name: string, selectorOf: (query: string) => string): void {
  Reflect.set(target, name, function (this: ParentNode | undefined, query: string) {
    const within = this ?? target
    const found: Element | null = Object.getPrototypeOf(within)[name].call(within, query)
    if (!found || !mayBeAnothers(found)) return found
    return seenOf(within.querySelectorAll(selectorOf(query)))[0] ?? null
  })
}

function mayBeAnothers(node: Element): boolean {
  const holder = ownerOfNode.get(node)
  return !!holder && [...owners].some((owner) => owner !== holder && owner.running)
}

function seenOf(nodes: Iterable<Element>): Element[] {
  const asker = actor(DEPTH)
  return [...nodes].filter((node) => !asker || (ownerOfNode.get(node) ?? asker) === asker)
}
