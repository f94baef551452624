import { globSync } from 'node:fs'
import { appendFile, cp, readdir, readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { normalizePath } from 'vite'
import { root, toolchain } from '../../program/launch/places.js'
import { run, TO_STDERR } from '../../program/launch/run.js'

const VUE_TSC = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
/** It takes a tenth of the time, but cannot read components. */
const TSC = join(root, 'scripts/node_modules/typescript7/bin/tsc')

/** Writes the declarations of a package's entries, and of all that they import, to `output`. */
export async function writeDeclarations(folder: string, entries: string[], output: string) {
  const scratch = join(toolchain, 'pack', folder)
  const config = {
    extends: join(root, 'tsconfig.browser.json'),
    files: entries.map((entry) => join(root, folder, entry)),
    compilerOptions: {
      types: ['vite/client', 'node'],
      // Checking is the tests' job.
      noCheck: true,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: root,
      outDir: 'emitted',
    },
  }
  await writeFile(join(scratch, 'tsconfig.json'), JSON.stringify(config))
  const hasComponents = globSync('src/**/*.vue', { cwd: join(root, folder) }).length > 0
  run(process.execPath, [hasComponents ? VUE_TSC : TSC, '--project', scratch], TO_STDERR)
  await cp(join(scratch, 'emitted', folder, 'src'), output, { recursive: true })
  await keepAugmentations(output)
}

/** A declaration drops the imports that only its code used, and so what those add to Vue's types. */
async function keepAugmentations(types: string): Promise<void> {
  for (const name of (await readdir(types, { recursive: true })).sort()) {
    if (!name.endsWith('.d.ts')) continue
    if (!/^declare module 'vue'/m.test(await readFile(join(types, name), 'utf8'))) continue
    const path = normalizePath(name).replace(/\.d\.ts$/, '.js')
    await appendFile(join(types, 'index.d.ts'), `import './${path}';\n`)
  }
}
