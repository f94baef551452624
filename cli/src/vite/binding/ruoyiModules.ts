import { posix } from 'node:path'
import { normalizePath, type Plugin } from 'vite'
import type { AppSource } from '../app/readApp.ts'
import { isForRuoyi, SHARED } from './bindShared.ts'

const PREFIX = '\0portico:ruoyi/'

/** By their place beside the app's entry, which is where the old front end has them. */
const MODULES: Record<string, string> = {
  'utils/request': 'export default ruoyi.request; export const { download } = ruoyi',
  'utils/auth': 'export const { getToken } = ruoyi',
  'plugins/tab': 'export default ruoyi.tab',
  'plugins/auth': 'export default ruoyi.auth',
  'store/modules/user': 'export default ruoyi.useUserStore',
  router: 'export default ruoyi.router',
}

/** Stands in for these modules, even where a team has copied the old ones along with their folder. */
export function ruoyiModules(source: AppSource): Plugin {
  let root: string

  /** An alias may have made it absolute, or relative to the root. */
  function pathOf(id: string, importer: string, folder: string): string {
    if (id.startsWith('.')) return posix.join(posix.dirname(importer), id)
    const path = normalizePath(id.replace(/^@(?=\/)/, folder))
    return path.startsWith(`${folder}/`) ? path : root + path
  }

  return {
    name: 'portico:ruoyi-modules',
    enforce: 'pre',
    configResolved: (config) => void (root = config.root),
    resolveId(id, importer = '') {
      const folder = posix.dirname(source.entry())
      const path = pathOf(id, importer, folder)
      if (!path.startsWith(`${folder}/`)) return null
      const name = path.slice(folder.length + 1).replace(/(\/index)?(\.[jt]s)?$/, '')
      return Object.hasOwn(MODULES, name) && isForRuoyi(source.get()) ? PREFIX + name : null
    },
    load: (id) =>
      id.startsWith(PREFIX)
        ? `import { ruoyi } from '${SHARED}'; ${MODULES[id.slice(PREFIX.length)]}`
        : null,
  }
}
