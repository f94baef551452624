import { isDeepStrictEqual } from 'node:util'
import { shapeOf } from '@portico/shared/contract'
import { message } from '../../../platform/i18n/message.ts'
import { giveWay } from '../../../platform/time/inTurns.ts'
import { actionOf, type Entry } from './entriesOf.ts'
import { nodeOf, type Draft, type Fitting } from './nodeOf.ts'

const DECISIVE = ['title', 'code', 'query', 'enabled', 'hidden'] as const

/** A node as the file has it, before it has a key or a place. */
export interface Sketch {
  row: number
  node: Draft
  /** Its key without the app, unless that is taken. Empty where it has nothing to be named by. */
  stem: string
  children: Sketch[]
}

/** The tree of nodes that the entries stand for. Only directories and pages hold others. */
export function sketchNodes(entries: Entry[], fitting: Fitting): Promise<Sketch[]> {
  const { app, log } = fitting
  const paths = new Map<string, Sketch>()

  async function sketchAll(level: Entry[], twins = new Map<string, Sketch>()): Promise<Sketch[]> {
    const sketches: Sketch[] = []
    for (const entry of level) {
      await giveWay()
      sketches.push(...(await sketchOne(entry, twins)))
    }
    return sketches
  }

  async function sketchOne(entry: Entry, twins: Map<string, Sketch>): Promise<Sketch[]> {
    const { row, type, codes } = entry
    if (type === 'action' && codes.length === 0) {
      log.warn(row, 'codes', message('menuImport.emptyAction'))
      return sketchAll(entry.children, twins)
    }
    const node = nodeOf(entry, fitting)
    const { path, title, code, url } = node
    const named = [path?.slice(app.length + 1), code, title.en, url ?? entry.path]
    const sketch: Sketch = { row, node, stem: stemOf(named), children: [] }
    // A node has one code, so each further one becomes an action of its own.
    const further = type === 'page' || type === 'action' ? codes.slice(1) : []
    const below = [...further.map((one) => actionOf(entry, one)), ...entry.children]

    const first = type === 'directory' ? sketch : firstOf(sketch, path ? paths : twins)
    const own = first === sketch ? [sketch] : []
    if (type !== 'directory' && type !== 'page') return [...own, ...(await sketchAll(below, twins))]
    const children = await sketchAll(below)
    first.children = [...first.children, ...children]
    return own
  }

  /** A row that only says again what another said can go. One that says otherwise is an error. */
  function firstOf(sketch: Sketch, seen: Map<string, Sketch>): Sketch {
    const { type, path, title, code, url } = sketch.node
    const identity = path ? shapeOf(path) : JSON.stringify([type, title, code, url])
    const first = seen.get(identity) ?? sketch
    seen.set(identity, first)
    if (first === sketch) return first
    const isSame = DECISIVE.every((field) =>
      isDeepStrictEqual(first.node[field], sketch.node[field]),
    )
    const text = message(isSame ? 'menuImport.sameAgain' : 'menuImport.repeats', {
      first: first.row,
    })
    log[isSame ? 'warn' : 'error'](sketch.row, path ? 'path' : 'title', text)
    return first
  }

  return sketchAll(entries)
}

function stemOf(names: (string | null | undefined)[]): string {
  const words = names.map((name) => name?.toLowerCase().match(/[a-z\d]+/g)).find(Boolean)
  return words?.join('-').slice(0, 100) ?? ''
}

export function everySketch(sketches: Sketch[]): Sketch[] {
  return sketches.flatMap((sketch) => [sketch, ...everySketch(sketch.children)])
}
