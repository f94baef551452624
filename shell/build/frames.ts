import { join } from 'node:path'
import type { Plugin } from 'vite'
import { bundleScript } from './olderBrowsers.ts'

const inShell = (path: string): string => join(import.meta.dirname, '..', path)

/** Builds what the server sends on apps' origins: `frame.html`, and `bridge.js` for sites. */
export function frames(): Plugin {
  return {
    name: 'portico:frames',
    apply: 'build',
    config: () => ({
      build: {
        rolldownOptions: {
          input: { index: inShell('index.html'), frame: inShell('frame.html') },
          // Caches hold the files of 0.1.0 for good and without CORS, so none may keep its name.
          output: { hashCharacters: 'base36' },
        },
      },
      // A frame runs these scripts on another origin than the one that has their files.
      experimental: { renderBuiltUrl: (_, { hostType }) => ({ relative: hostType === 'js' }) },
    }),
    async generateBundle() {
      const source = await bundleScript(inShell('src/frame/site/bridge.ts'))
      this.emitFile({ type: 'asset', fileName: 'bridge.js', source })
    },
  }
}
