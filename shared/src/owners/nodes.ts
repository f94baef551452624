import { CLOSE_LOADING } from '../contract/index.ts'
import { actor } from './callers.ts'
import { intercept, UNTRACED, type Method } from './intercept.ts'
import { keep, ownerOfNode, type Call, type Owner, type Thing } from './owner.ts'
import { isRunTimeStyle, ownStyle } from './styles.ts'

const ADDERS = ['append', 'appendChild', 'insertBefore', 'prepend']
const INSIDE: Record<string, string> = { afterbegin: 'prepend', beforeend: 'append' }

const things = new WeakMap<Node, Thing>()
const isGone = new WeakMap<Thing, () => boolean>()

/** The element that holds a node, if that is one which stands in for the body. */
function standInAround(node: unknown): Element | undefined {
  const parent = node instanceof Node ? node.parentElement : null
  return parent?.hasAttribute('data-body') ? parent : undefined
}

/** What a module app adds to the body goes into an element of its own, where its styles apply. */
export function ownNodes(): void {
  const { head, body } = document

  for (const target of [head, body]) {
    const reals = new Map<string, Method>()
    for (const name of ADDERS) {
      const real = intercept(target, name, (args: unknown[], inner, call) =>
        add(target, name, args, inner, call),
      )
      reals.set(name, real)
    }
    for (const name of ['insertAdjacentElement', 'insertAdjacentHTML']) {
      intercept(target, name, ([where, what]: [string, Element | string], real, call) => {
        const adder = INSIDE[where.toLowerCase()]
        if (!call || !adder) return real(where, what)
        const node = what instanceof Element ? what : parse(what)
        add(target, adder, [node], reals.get(adder) as Method, call)
        return node === what ? node : undefined
      })
    }
  }

  function removeChild([node]: [Node], real: Method): unknown {
    const thing = things.get(node)
    if (!thing || isGone.get(thing)?.()) return standInAround(node)?.removeChild(node) ?? real(node)
    thing.end()
    return node
  }
  function replaceChild([next, old]: [Node, Node], real: Method): unknown {
    return standInAround(old)?.replaceChild(next, old) ?? real(next, old)
  }
  intercept(body, 'removeChild', removeChild, UNTRACED)
  intercept(body, 'replaceChild', replaceChild, UNTRACED)
}

function parse(html: string): DocumentFragment {
  return Object.assign(document.createElement('template'), { innerHTML: html }).content
}

function add(target: Element, name: string, args: unknown[], real: Method, made?: Call): unknown {
  const [given, before] = name === 'insertBefore' ? [args.slice(0, 1), args[1]] : [args]
  const nodes = given.flatMap((node) =>
    node instanceof DocumentFragment ? [...node.childNodes] : node,
  )
  const call = made ?? callerOfLoading(nodes[0])
  const isBody = target === document.body
  const parent = (isBody && (call?.owner.body ?? standInAround(before))) || target

  if (call && parent !== target && !call.owner.running) lend(call.owner)
  // The node to go before may be in an app's element, or outside it.
  const isBeside = !isBody || !before || (standInAround(before) ?? target) === parent
  const placed = isBeside ? args : [args[0], null]
  const result =
    parent === target ? real(...placed) : Reflect.get(parent, name).apply(parent, placed)

  for (const node of nodes) {
    // A sandbox takes its app's styles and scripts elsewhere.
    if (!call || !(node instanceof Element) || node.parentNode !== parent) continue
    if (isRunTimeStyle(node, call.owner)) ownStyle(node, call)
    else if (isBody) own(node, call)
  }
  return result
}

/** A module that loads ahead of its app's mount may measure what it adds, or look it up. */
function lend(owner: Owner): void {
  if (!owner.body.isConnected) document.body.append(owner.body)
  queueMicrotask(() => owner.running || owner.body.remove())
}

/** Element Plus adds the mask of `ElLoading.service()` for whoever called it. */
function callerOfLoading(node: unknown): Call | undefined {
  const owner = node instanceof Element && CLOSE_LOADING in node ? actor() : undefined
  return owner && { owner, site: '', stops: owner.stops, isPrompted: true, isPassing: true }
}

function own(node: Element, made: Call): void {
  const { owner } = made
  const closeLoading = Reflect.get(node, CLOSE_LOADING) as (() => void) | undefined
  const known = things.get(node)
  known?.call.owner.things.delete(known)
  for (const old of owner.things) if (isGone.get(old)?.()) owner.things.delete(old)
  // Back on the page, a frame would load again, and repeat the download or print that it was for.
  const isOnce = Boolean(closeLoading) || (node instanceof HTMLIFrameElement && owner.loaded)
  let isAway = false

  const thing: Thing = {
    call: {
      ...made,
      site: made.site + node.tagName + node.id + node.getAttribute('class'),
      isPassing: isOnce || made.isPassing,
    },
    stop() {
      closeLoading?.()
      // A module app's leave the page with the element that holds them.
      if (!owner.classic || node.parentNode !== owner.body) return
      isAway = true
      node.remove()
    },
    resume() {
      if (isAway && !node.parentNode) owner.body.append(node)
      isAway = false
    },
    end() {
      owner.things.delete(thing)
      if (node.parentNode !== owner.body) return
      closeLoading?.()
      node.remove()
    },
  }
  owner.classic?.claim(node)
  ownerOfNode.set(node, owner)
  things.set(node, thing)
  // The app has taken it away by itself.
  isGone.set(thing, () => !isAway && node.parentNode !== owner.body)
  keep(thing)
}
