import { readFile } from 'node:fs/promises'
import { portico } from '@portico/cli/vite'
import { defineConfig, type Plugin } from 'vite'

/** What the widget needs, and every page with it. */
const BASE = /\/src\/(app\.ts|api\/(resources|writes))|LoadError|export-helper/

/** What most pages are made of. One file compresses far better than the twenty that it would be. */
const LISTS =
  /\/vue\/ui\/(?!askInBox|[Ee]ditor|index)|\/records\/(?!ExportLinks)|\/(useFormats|OptionSelect|useOptions|useRoleOptions|RoleTags|TreeCell|useTreeView)\./

/** The page that the console opens on, whose own parts are small. */
const FIRST_PAGE = /\/pages\/users\/UserList\./

const groups = [
  { name: 'app', test: BASE, priority: 1 },
  { name: 'lists', test: (id: string) => LISTS.test(id) || FIRST_PAGE.test(id) },
]

/** Translators get one catalogue, but the English of these parts loads only with their screens. */
const PARTS = ['apps', 'audit', 'explain', 'imports', 'menus', 'people', 'sessions']

export const textApart: Plugin = {
  name: 'text-apart',
  enforce: 'pre',
  async load(id) {
    const [file = '', query] = id.split('?')
    if (!file.endsWith('/system/src/locales/en.json')) return undefined
    const all = JSON.parse(await readFile(file, 'utf8'))
    const part = PARTS.find((name) => new URLSearchParams(query).has(name))
    if (part) return `export default ${JSON.stringify({ [part]: all[part] })}`
    for (const name of PARTS) {
      // The summary on Home names screens by their headings, and Menus has a button of Apps.
      const { heading, register } = all[name]
      all[name] = { heading, register }
    }
    return JSON.stringify(all)
  },
}

export default defineConfig({
  plugins: [textApart, portico()],
  build: { rolldownOptions: { output: { codeSplitting: { groups } } } },
})
