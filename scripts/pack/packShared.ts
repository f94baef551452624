import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import type { Plugin } from 'vite'
import { root } from '../../program/launch/places.js'
import { packPackage } from './packPackage.ts'

/** A library build leaves its sheets for the user to find. An app's build must meet and scope them. */
const importSheets: Plugin = {
  name: 'portico:import-sheets',
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue
        for (const sheet of chunk.viteMetadata?.importedCss ?? []) {
          chunk.code = `import './${sheet}'\n${chunk.code}`
        }
      }
    },
  },
}

/** The modules that `@portico/shared/ui` exports values from. */
function partsOfKit(): string[] {
  const index = readFileSync(join(root, 'shared/src/vue/ui/index.ts'), 'utf8')
  return [...index.matchAll(/^export \{.* from '\.(.+)'$/gm)].map(
    ([, file]) => `./src/vue/ui${file}`,
  )
}

export function packShared(): Promise<void> {
  return packPackage({
    folder: 'shared',
    internalEntries: ['./internal/ruoyi', './internal/standalone'],
    parts: partsOfKit(),
    // A back end needs none of the browser's libraries.
    optionalPeers: true,
    plugins: [vue(), importSheets],
  })
}
