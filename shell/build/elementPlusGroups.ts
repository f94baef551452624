import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const require = createRequire(import.meta.url)
export const COMPONENTS_FOLDER = join(
  dirname(require.resolve('element-plus/package.json')),
  'es',
  'components',
)

/**
 * Components that load together, most used first. One file per component took over a hundred
 * requests to a first table, and one file for all doubles its bytes. Apps import by component, so
 * these groups can change freely.
 */
const GROUPS: Record<string, string> = {
  core: 'button config-provider icon message',
  list: 'alert checkbox input pagination popper scrollbar select switch table tag tooltip',
  form: 'card dialog drawer dropdown form input-number link loading message-box overlay radio text',
  more: 'avatar badge col descriptions divider empty notification popconfirm popover result row segmented skeleton space tabs',
  tree: 'tree tree-select',
  date: 'calendar date-picker date-picker-panel time-picker time-select',
}

/** Every component folder of Element Plus by group. Those not listed above make up `rest`. */
export function elementPlusGroups(): Record<string, string[]> {
  const groups = Object.entries(GROUPS).map(([name, list]) => [name, list.split(' ')] as const)
  const listed = new Set(groups.flatMap(([, components]) => components))
  const rest = readdirSync(COMPONENTS_FOLDER).filter(
    (name) => !listed.has(name) && existsSync(join(COMPONENTS_FOLDER, name, 'index.mjs')),
  )
  return { ...Object.fromEntries(groups), rest }
}
