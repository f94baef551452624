import { childrenBy, importedFor } from '@portico/shared/access'
import { shapeOf } from '@portico/shared/contract'
import type { StoredNode } from '../../../access/model/loadNodes.ts'
import type { Snapshot } from '../../../access/model/loadSnapshot.ts'
import { giveWay } from '../../../platform/time/inTurns.ts'
import type { Draft } from './nodeOf.ts'
import { everySketch, type Sketch } from './sketchNodes.ts'

/** What two nodes of one type may have in common. A node that lacks it has none. */
type Trait = (node: Draft) => (string | null | undefined)[]

const path: Trait = (node) => [node.path && shapeOf(node.path)]
const titles: Trait = (node) => Object.values(node.title)
const target: Trait = (node) => [node.code ?? node.url]
const both: Trait = (node) => titles(node).map((title) => `${title}\n${target(node)}`)

interface Options {
  app: string
  home: string | null
  /** Whether a page is the stored one that it resembles, though their paths differ. */
  hasMoved(sketch: Sketch, stored: StoredNode): boolean
}

/**
 * Finds the nodes of a file that the portal has already, though either side may have renamed or
 * moved them since. It goes from the surest sign to the weakest. A file's ids are none: two files
 * for one app can both have a row 1, and the wrong node would bring its grants along.
 */
export async function matchNodes(
  { nodes }: Snapshot,
  roots: Sketch[],
  { app, home, hasMoved }: Options,
): Promise<Map<Sketch, StoredNode>> {
  const matches = new Map<Sketch, StoredNode>()
  const taken = new Set<StoredNode>()
  const sketches = everySketch(roots)
  const stored = [...nodes.values()].sort((a, b) => +a.dormant - +b.dormant || a.order - b.order)
  const isImported = (node: StoredNode) => importedFor(node) === app
  const own = stored.filter((node) => node.app === app || isImported(node))
  const under = childrenBy(stored, ({ parent }) => parent)
  // Before its first release an app has no directory, so what was imported then is at the top.
  const early = own.filter((node) => node.parent === null && isImported(node))
  const top = [...((home && under.get(home)) || []), ...early]

  function match(sketch: Sketch, node: StoredNode | undefined): void {
    if (!node || taken.has(node) || matches.has(sketch) || node.type !== sketch.node.type) return
    matches.set(sketch, node)
    taken.add(node)
  }

  function pair(some: Sketch[], others: StoredNode[], trait: Trait, take = match): void {
    if (some.every((one) => matches.has(one))) return
    const idsOf = (node: Draft) => trait(node).flatMap((one) => (one ? `${node.type} ${one}` : []))
    const free = others.filter((node) => !taken.has(node))
    const index = childrenBy(
      free.flatMap((node) => idsOf(node).map((id) => ({ id, node }))),
      ({ id }) => id,
    )
    for (const sketch of some.filter((one) => !matches.has(one))) {
      const alike = index.get(idsOf(sketch.node)[0] ?? '')
      take(sketch, alike?.find(({ node }) => !taken.has(node))?.node)
    }
  }

  function matchUnlessNew(sketch: Sketch, node: StoredNode | undefined): void {
    if (node?.type !== 'page' || (isImported(node) && hasMoved(sketch, node))) match(sketch, node)
  }

  async function matchSiblings(some: Sketch[], others: StoredNode[]): Promise<void> {
    await giveWay()
    for (const trait of [both, target]) pair(some, others, trait, matchUnlessNew)
    // An action is its code: under a new one, it would give its holders something else.
    const named = some.filter(({ node }) => node.type !== 'action')
    pair(named, others, titles, matchUnlessNew)
    matchByKey(named, others)
    for (const sketch of some) {
      const node = matches.get(sketch)
      await matchSiblings(sketch.children, (node && under.get(node.key)) ?? [])
    }
  }

  /** A key keeps the name or path that a node came with, whatever an admin changes. */
  function matchByKey(some: Sketch[], others: StoredNode[]): void {
    const byKey = new Map(others.map((node) => [node.key, node]))
    for (const [stem, [sketch, twin]] of childrenBy(some, (one) => one.stem)) {
      const key = `${app}.imported.${stem}`
      if (sketch && !twin && !nodes.has(`${key}.2`)) match(sketch, byKey.get(key))
    }
  }

  /** A directory is the one that holds most of the same things. */
  function matchByContents(): void {
    for (const sketch of sketches.toReversed()) {
      if (sketch.node.type !== 'directory') continue
      const found = sketch.children.flatMap((child) => matches.get(child) ?? [])
      for (const [key, { length }] of childrenBy(found, ({ parent }) => parent)) {
        const isMost = length * 2 > Math.min(found.length, under.get(key)?.length ?? 0)
        const node = nodes.get(key ?? '')
        if (isMost && key !== home && node && (node.app === app || isImported(node))) {
          match(sketch, node)
        }
      }
    }
  }

  const pages = sketches.filter(({ node }) => node.type === 'page')
  pair(pages, own, path)
  matchByKey(pages, own)
  await matchSiblings(roots, top)
  const coded = pages.filter(({ node }) => node.code)
  pair(coded, own, both, matchUnlessNew)
  const links = sketches.filter(({ node }) => node.url)
  pair(links, own, target)
  matchByContents()
  await matchSiblings(roots, top)
  // Two pages may each have a button with one code, so those of another file's pages do not count.
  const strays = own.filter(({ declared, parent }) => {
    const holder = nodes.get(parent ?? '')
    return declared || holder?.type !== 'page' || holder.dormant || taken.has(holder)
  })
  const actions = sketches.filter(({ node }) => node.type === 'action')
  pair(actions, strays, target)
  return matches
}
