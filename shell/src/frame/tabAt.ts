import { coveredPart, matchCovering } from '@portico/shared/contract'
import type { FrameState } from '../loader/isolated/wire/methods.ts'

/** The page of a site or a classic app that covers `path`. One that the user holds has a `page`. */
export function pageAt(
  state: FrameState | undefined,
  path: string,
): { path: string; page?: string } | undefined {
  const { pages = [], closedPaths = [] } = state ?? {}
  return matchCovering([...pages, ...closedPaths.map((closed) => ({ path: closed }))], path)
}

/** What the paths that share a tab have in common. */
export function tabAt(state: FrameState | undefined, path: string): string | undefined {
  const page = pageAt(state, path)
  return page && coveredPart(page.path, path)
}
