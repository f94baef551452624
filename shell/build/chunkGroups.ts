import type { Rolldown } from 'vite'
import { elementPlusGroups } from './elementPlusGroups.ts'

/** The patterns are written with `/`, and ids on Windows have `\`. */
const anyOf = (...patterns: string[]): RegExp =>
  new RegExp(patterns.join('|').replaceAll('/', '[\\\\/]'))

type Group = [name: string, ...patterns: string[]]

const ELEMENTS = Object.entries(elementPlusGroups()).map(([group, components]): Group => [
  `element-${group}`,
  `/element-plus/es/components/(${components.join('|')})/(?!style/)`,
  // Or it would fall to the index, and bring every component to whoever asks for it.
  ...(group === 'core' ? ['/element-plus/es/version\\.mjs'] : []),
])

/** A group also takes what its modules import, unless an earlier group has. */
const GROUPS: Group[] = [
  // With Vite's helper, or the first group with a lazy import would take that to every page.
  ['libraries', '/node_modules/(vue|vue-router|vue-i18n|pinia)/', 'vite/preload-helper'],
  // Every app needs qiankun, so what it shares with a later group must not land there.
  ...ELEMENTS.toSpliced(1, 0, ['qiankun', 'release/qiankun\\.ts']),
  // Its index names every component, and would otherwise fall to the next that imports from it.
  ['element-plus', '/element-plus/es/index\\.mjs'],
  // Not main.ts, as frames import from this too.
  ['start', 'shell/src/(App\\.vue|router\\.ts|styles/base\\.css)'],
  // What the portal's page and a frame both need for an app.
  [
    'apps',
    'shared/src/vue/(app/(defineApp|use)|lists/|permissions/)',
    'release/(loadModule|events)\\.ts',
  ],
  ['workspace', 'layout/WorkspaceLayout\\.vue'],
]

/** Few files compress better than many, and HTTP/1.1 fetches only six at a time. */
export const CHUNK_GROUPS: Rolldown.CodeSplittingGroup[] = GROUPS.map(
  ([name, ...patterns], index) => ({
    name,
    test: anyOf(...patterns),
    priority: GROUPS.length - index,
  }),
)

const ON_MOST_PAGES = ['libraries', 'start', 'workspace', 'apps', 'element-core', 'element-list']

/** Chromium then compiles the whole file as it arrives, and not each function on the main thread. */
export function compileHintOf({ name }: Rolldown.RenderedChunk): string {
  return ON_MOST_PAGES.includes(name) ? '//# allFunctionsCalledOnLoad' : ''
}
