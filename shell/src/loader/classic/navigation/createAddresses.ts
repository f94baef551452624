import type { SessionApp } from '@portico/shared/contract'
import { remembered } from '../../release/remembered.ts'

/** The app's root, what is below it, the query, and what a hash router puts before its route. */
const PARTS = /^(\/[^/?#]+)\/?([^?#]*)(\?[^#]*)?(?:(#!?)(?=\/))?(.*)$/s

/** How a classic app's router spells the portal's URLs. */
export interface Addresses {
  /** For a hash router, `/ledger/entries` is `/ledger/#/entries`. */
  of(url: string): string
  /** Looks for a hash router in a move of the app's. True if one has gone home, missing `from`. */
  learn(from: string, to: string): boolean
}

export function createAddresses(
  { name, version, hashRouter }: SessionApp,
  isHeld: (url: string) => boolean,
): Addresses {
  const key = `portico:hash:${name}@${version}`
  let known = remembered(key) ?? (hashRouter ? '#' : undefined)

  return {
    of(url) {
      const { root, below, search, mark, rest } = partsOf(url)
      const atRoot = `${root}/${search}${mark}${rest}`
      // A hash router that has not shown itself yet must not open one page under another's path.
      if (mark) return !below || known || !isHeld(atRoot) ? atRoot : url
      // A router whose base ends in a slash may not know the URL without one.
      if (!known) return below ? url : atRoot
      return below ? `${root}/${known}/${below}${search}${rest}` : `${root}/${search}${known}/`
    },

    learn(from, to) {
      const [before, after] = [partsOf(from), partsOf(to)]
      if (known || before.mark || !after.mark || before.below !== after.below) return false
      // Below the root, a page of a history router may have a use of its own for the hash.
      if (after.below && after.rest !== '/') return false
      remembered(key, (known = after.mark))
      return after.below !== ''
    },
  }
}

function partsOf(url: string): Record<'root' | 'below' | 'search' | 'mark' | 'rest', string> {
  const [, root = '', below = '', search = '', mark = '', rest = ''] = PARTS.exec(url) ?? []
  return { root, below, search, mark, rest }
}
