import type { App, OpenPage } from '../../api/types.generated.ts'

/** `unused` is approved, but not declared by the live release. */
export type Standing = 'open' | 'waiting' | 'unused'

export interface PageStanding {
  path: string
  standing: Standing
  /** Its link and its calls. */
  parts: { link?: OpenPage['link']; call?: string; standing: Standing }[]
}

/** Sets what the live release declares beside what is approved. */
export function standingOf({
  openPages,
  declaredOpenPages,
}: Pick<App, 'openPages' | 'declaredOpenPages'>): PageStanding[] {
  return compare(declaredOpenPages, openPages, ({ path }) => path).map(({ item, standing }) => {
    const { path } = item
    const parts = compare(partsOf(declaredOpenPages, path), partsOf(openPages, path), idOf)
    // An approved link stays on the sign-in page while its new wording waits.
    const isReworded = parts.filter(({ item }) => item.link).length > 1
    const shown = parts.map(({ item, standing }) => ({
      ...item,
      standing: item.link && isReworded && standing === 'unused' ? 'open' : standing,
    }))
    return { path, standing, parts: shown }
  })
}

type Part = Omit<PageStanding['parts'][number], 'standing'>

function partsOf(pages: OpenPage[], path: string): Part[] {
  const { link, calls = [] } = pages.find((page) => page.path === path) ?? {}
  return [
    ...(link ? [{ link }] : []),
    ...calls.map(({ method, path }) => ({ call: `${method} ${path}` })),
  ]
}

function idOf({ link, call }: Part): string {
  return call ?? JSON.stringify(Object.entries(link ?? {}).sort())
}

function compare<Item>(declared: Item[], approved: Item[], idOf: (item: Item) => string) {
  const isIn = (items: Item[], item: Item) => items.some((other) => idOf(other) === idOf(item))
  return [...declared, ...approved.filter((item) => !isIn(declared, item))].map((item) => {
    const standing: Standing = !isIn(approved, item)
      ? 'waiting'
      : isIn(declared, item)
        ? 'open'
        : 'unused'
    return { item, standing }
  })
}
