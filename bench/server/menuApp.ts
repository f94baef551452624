import { MANIFEST_FILE, PROTOCOL, type DeclaredPage, type Manifest } from '@portico/shared/contract'
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

function pageOf(app: string, order: number): DeclaredPage {
  const key = `page${order}`
  const title = { en: `Page ${order} of ${app}`, 'zh-CN': `${app} 的第 ${order} 页` }
  const flags = { hidden: false, keepAlive: true, bare: false }
  const code = `${app}:${key}:list`
  return { key, title, order, path: `/${app}/${key}`, code, actions: [], ...flags }
}

/** Writes the build of an app that only fills the menu, and gives its folder. */
export async function writeMenuApp(parent: string, name: string, count: number): Promise<string> {
  const pages = Array.from({ length: count }, (_, order) => pageOf(name, order))
  const version = `1.${count}.0`
  const manifest: Manifest = {
    ...{ protocol: PROTOCOL, name, version, entry: 'index.js', title: { en: name } },
    ...{ pages, directories: [], widgets: [] },
  }
  const folder = join(parent, `${name}-${version}`)
  await mkdir(folder, { recursive: true })
  await writeFile(join(folder, MANIFEST_FILE), JSON.stringify(manifest))
  await writeFile(join(folder, manifest.entry), 'export default {}')
  return folder
}
