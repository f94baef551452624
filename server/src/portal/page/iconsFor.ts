import type { MenuNode } from '@portico/shared/contract'
import type { Files } from '../../apps/releases/readFolder.ts'

/** The layout's own, and those of nodes that name none. */
const ON_EVERY_PAGE = 'arrow-right bell close document fold folder house more operation search'
const MOST = 40

/** A style with the icons of the layout and of a user's menu. Each would otherwise be a request. */
export function iconsFor(files: Files, menus: MenuNode[]): string {
  const names = new Set(ON_EVERY_PAGE.split(' '))
  const nodes = [...menus]
  // From the top level down, as far as a first screen may reach.
  for (let next = 0; next < MOST; next++) {
    const node = nodes[next]
    if (node?.icon && !node.hidden) names.add(node.icon)
    if (node?.type === 'directory') nodes.push(...node.children.slice(0, MOST))
  }
  const properties = [...names].flatMap((name) => {
    const svg = files.get(`icons/${name}.svg`)?.toString()
    return svg ? `--portico-icon-${name}:url("data:image/svg+xml,${encodeURIComponent(svg)}")` : []
  })
  return `<style>:root{${properties.join(';')}}</style>`
}
