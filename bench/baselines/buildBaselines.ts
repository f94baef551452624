import { portico } from '@portico/cli/vite'
import { join } from 'node:path'
import { build, type InlineConfig, type Plugin } from 'vite'
import { textApart } from '../../apps/system/vite.config.ts'
import { root } from '../../program/launch/places.js'
import { APPS, distOf, SHELL } from '../../scripts/build/buildChanged.ts'
import shellConfig from '../../shell/vite.config.ts'

/** What to serve. */
export interface Variant {
  shellDir: string
  builds: string[]
}

/** The shell's plugins, less the one that shares its libraries. */
const UNSHARED = (shellConfig.plugins as Plugin[]).filter(({ name }) => name !== 'portico:runtime')

const appsInside: Plugin = {
  name: 'bench:apps-inside',
  enforce: 'pre',
  resolveId: (id) =>
    id.endsWith('/loadModule.ts') ? join(import.meta.dirname, 'oneBundle.ts') : null,
}

/**
 * Both baselines are made of the portal's own pages, and get every saving that their kind of build
 * can have: lazy pages, and only the parts of Element Plus that they use.
 */
export async function buildBaselines(
  folder: string,
): Promise<Record<'portico' | 'oneBundle' | 'usualQiankun', Variant>> {
  async function buildInto(name: string, project: string, config: InlineConfig): Promise<string> {
    const outDir = join(folder, name)
    const place = { root: join(root, project), build: { ...config.build, outDir } }
    await build({ ...config, ...place, configFile: false, logLevel: 'error' })
    return outDir
  }

  function buildShell(name: string, ...more: Plugin[]): Promise<string> {
    const plugins = [...UNSHARED, ...more]
    return buildInto(name, SHELL, { ...shellConfig, plugins })
  }

  const bundledApps: string[] = []
  for (const app of APPS) {
    const plugins = [textApart, portico({ bundle: true })]
    bundledApps.push(await buildInto(app, app, { plugins }))
  }
  const builds = APPS.map(distOf)
  return {
    portico: { shellDir: distOf(SHELL), builds },
    // The server still needs the apps' manifests for the menu.
    oneBundle: { shellDir: await buildShell('one-bundle', appsInside, textApart), builds },
    usualQiankun: { shellDir: await buildShell('usual-qiankun'), builds: bundledApps },
  }
}
