import { CLOSE_LOADING } from '../contract/index.ts'
import { actor, keep, type Call, type Owner, type Thing } from './callers.ts'
import { intercept } from './intercept.ts'
import { isRunTimeStyle, ownStyle } from './styles.ts'

const ADDERS = ['append', 'appendChild', 'insertBefore', 'prepend']
const things = new WeakMap<Node, Thing>()

const addedBy = (name: string, args: unknown[]): unknown[] =>
  (name === 'insertBefore' ? args.slice(0, 1) : args).flatMap((node) =>
    node instanceof DocumentFragment ? [...node.childNodes] : node,
  )

/** The element that holds a node, if that is one which stands in for the body. */
function standInAround(node: unknown): Element | undefined {
  const parent = node instanceof Node ? node.parentElement : null
  return parent?.hasAttribute('data-body') ? parent : undefined
}

/** What an app adds to the body goes into an element of its own, where its styles apply. */
export function ownNodes(): void {
  const { head, body } = document

  for (const name of ADDERS) {
    intercept(head, name, (args: unknown[], real, caller) => {
      const [call, nodes] = [caller(), addedBy(name, args)]
      const result = real(...args)
      for (const node of nodes) if (call && isRunTimeStyle(node, call.owner)) ownStyle(node, call)
      return result
    })

    intercept(body, name, (args: unknown[], real, caller) => {
      const nodes = addedBy(name, args)
      const call = caller() ?? callerOfLoading(nodes[0])
      const before = name === 'insertBefore' ? args[1] : undefined
      const parent = call?.owner.body ?? standInAround(before)
      if (!parent) return real(...args)

      if (call && !call.owner.running) lend(call.owner)
      const isBeside = before === undefined || standInAround(before) === parent
      const result = Reflect.get(parent, name).apply(parent, isBeside ? args : [args[0], null])
      for (const node of nodes) if (call && node instanceof Element) own(node, call)
      return result
    })
  }

  intercept(body, 'insertAdjacentHTML', ([where, html]: [InsertPosition, string], real, caller) => {
    const call = /^(afterbegin|beforeend)$/i.test(where) && caller()
    if (!call) return real(where, html)
    const parent = call.owner.body
    const known = new Set(parent.children)
    parent.insertAdjacentHTML(where, html)
    return [...parent.children].forEach((node) => known.has(node) || own(node, call))
  })
  intercept(body, 'removeChild', ([node]: [Node], real) => {
    const thing = things.get(node)
    if (!thing) return standInAround(node)?.removeChild(node) ?? real(node)
    thing.end()
    return node
  })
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
  if (isRunTimeStyle(node, owner)) return ownStyle(node, made)
  const closeLoading = Reflect.get(node, CLOSE_LOADING) as (() => void) | undefined
  const known = things.get(node)
  if (known) owner.things.delete(known)
  // Those that the app took away by itself.
  for (const old of owner.things) if (gone.get(old)?.()) owner.things.delete(old)

  const thing: Thing = {
    call: {
      ...made,
      site: made.site + node.tagName + node.id + node.getAttribute('class'),
      isPassing: Boolean(closeLoading) || made.isPassing,
    },
    // They all leave the page with the element that holds them.
    stop: () => closeLoading?.(),
    end() {
      owner.things.delete(thing)
      if (node.parentNode !== owner.body) return
      closeLoading?.()
      node.remove()
    },
  }
  things.set(node, thing)
  gone.set(thing, () => node.parentNode !== owner.body)
  keep(thing)
}

const gone = new WeakMap<Thing, () => boolean>()
