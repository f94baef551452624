import { createHash } from 'node:crypto'
import { resolve } from 'node:path'
import type { Plugin } from 'vite'

const GLOBAL = '__VUE_HMR_RUNTIME__'

/**
 * In development the shell and each app have their own Vue, and every copy puts its hot reloading
 * in one global, where only the last would work. This gives the app's copy a global of its own.
 */
export function ownHotReload(): Plugin {
  let ownGlobal: string

  return {
    name: 'portico:own-hot-reload',
    apply: 'serve',
    enforce: 'post',
    config({ root = '.' }) {
      const hash = createHash('sha256').update(resolve(root)).digest('hex')
      ownGlobal = `__VUE_HMR_${hash}`.slice(0, GLOBAL.length)
    },
    transform: {
      filter: { code: GLOBAL },
      // The two names are equally long, so source maps hold.
      handler: (code) => ({ code: code.replaceAll(GLOBAL, ownGlobal), map: null }),
    },
  }
}
