import { cp, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { root } from '../../program/launch/places.js'
import { forNpm, readManifest, type Ranges } from './manifests.ts'
import { packPackage } from './packPackage.ts'

const TEMPLATES = ['template', 'template-react', 'template-ruoyi']

export function packCli(): Promise<void> {
  return packPackage({
    folder: 'cli',
    commands: { portico: './src/main.ts' },
    async addFiles(stage) {
      for (const name of TEMPLATES) await addTemplate(name, join(stage, name))
    },
  })
}

async function addTemplate(name: string, folder: string): Promise<void> {
  await cp(join(root, 'cli', name), folder, { recursive: true })
  const template = readManifest(`cli/${name}`)
  const dependencies = await asInShell(forNpm(template.dependencies))
  const manifest = { ...template, dependencies, devDependencies: forNpm(template.devDependencies) }
  await writeFile(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

/** The portal refuses an app that was built on a later minor version than its shell has. */
async function asInShell(ranges: Ranges): Promise<Ranges> {
  const provided: Ranges = JSON.parse(await readFile(join(root, 'shell/dist/runtime.json'), 'utf8'))
  return Object.fromEntries(
    Object.entries(ranges).map(([name, range]) => [
      name,
      name in provided && !range.startsWith('file:') ? `~${provided[name]}` : range,
    ]),
  )
}
