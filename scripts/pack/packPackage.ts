import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { basename, join, parse } from 'node:path'
import { create } from 'tar'
import { build, type PluginOption } from 'vite'
import { root, toolchain } from '../../program/launch/places.js'
import { ifChanged } from '../build/ifChanged.ts'
import { PACK_INPUTS, PACKAGES } from './dist.ts'
import { forNpm, readManifest } from './manifests.ts'
import { PUBLIC_ENTRIES } from './publicEntries.ts'
import { writeDeclarations } from './writeDeclarations.ts'

interface Options {
  /** Its folder in the workspace. */
  folder: keyof typeof PUBLIC_ENTRIES
  /** Entries that only the other package imports. They get no declarations. */
  internalEntries?: string[]
  /** Sources by the name of the command that they are. */
  commands?: Record<string, string>
  /** Sources that get a file of their own, so that a page loads only those that it uses. */
  parts?: string[]
  optionalPeers?: boolean
  plugins?: PluginOption[]
  /** Adds files to the folder that is about to be packed. */
  addFiles?: (stage: string) => Promise<void>
}

/** Packs a package as JavaScript with declarations, as Node strips no types under node_modules. */
export function packPackage(options: Options): Promise<void> {
  const { folder, addFiles } = options
  const output = join(PACKAGES, `portico-${folder}.tgz`)
  const step = { name: `dist/${basename(output)}`, inputs: [folder, ...PACK_INPUTS] }

  return ifChanged({ ...step, output }, async () => {
    const parent = join(toolchain, 'pack', folder)
    const stage = join(parent, 'package')
    await rm(parent, { recursive: true, force: true })
    await compile(options, stage)
    const typed = PUBLIC_ENTRIES[folder].map((path) => sourceOf(folder, path))
    await writeDeclarations(folder, typed, join(stage, 'types'))
    await writeFile(join(stage, 'package.json'), JSON.stringify(manifestOf(options), null, 2))
    await addFiles?.(stage)

    // With no dates in it, the same sources give the file that a team's lockfile knows.
    const file = `${stage}.tgz`
    await create({ file, cwd: parent, gzip: true, portable: true, noMtime: true }, ['package'])
    await mkdir(PACKAGES, { recursive: true })
    await rename(file, output)
  })
}

const entryNameOf = (path: string): string =>
  path.slice('./'.length).replaceAll('/', '-') || 'index'

function sourceOf(folder: string, path: string): string {
  const source = readManifest(folder).exports?.[path]
  if (!source) throw new Error(`${folder}/package.json does not export ${path}.`)
  return source
}

async function compile(options: Options, stage: string): Promise<void> {
  const { folder, internalEntries = [], commands, parts = [], plugins } = options
  const { name, dependencies, peerDependencies } = readManifest(folder)
  // An app's build leaves the package's own name to the shell.
  const installed = [name, ...Object.keys(forNpm({ ...dependencies, ...peerDependencies }))]
  const named = [...PUBLIC_ENTRIES[folder], ...internalEntries].map((path) => [
    entryNameOf(path),
    sourceOf(folder, path),
  ])
  named.push(...parts.map((source) => [`part-${parse(source).name}`, source]))
  await build({
    root: join(root, folder),
    configFile: false,
    logLevel: 'warn',
    plugins,
    build: {
      outDir: join(stage, 'dist'),
      emptyOutDir: true,
      lib: { entry: { ...Object.fromEntries(named), ...commands }, formats: ['es'] },
      target: 'es2023',
      minify: false,
      cssCodeSplit: true,
      rolldownOptions: { external: new RegExp(`^(node:|(${installed.join('|')})($|/))`) },
    },
  })
}

function manifestOf(options: Options): object {
  const { folder, internalEntries = [], commands = {}, optionalPeers } = options
  const { name, version, description, dependencies, peerDependencies = {} } = readManifest(folder)
  const codeOf = (path: string): string => `./dist/${entryNameOf(path)}.js`
  const typesOf = (path: string): string =>
    sourceOf(folder, path).replace('./src/', './types/').replace(/\.ts$/, '.d.ts')
  const targets = [
    ...PUBLIC_ENTRIES[folder].map((path) => [
      path,
      { types: typesOf(path), default: codeOf(path) },
    ]),
    ...internalEntries.map((path) => [path, codeOf(path)]),
  ]
  const optional = Object.keys(peerDependencies).map((peer) => [peer, { optional: true }])
  return {
    name,
    version,
    description,
    type: 'module',
    sideEffects: ['*.css'],
    exports: { ...Object.fromEntries(targets), './package.json': './package.json' },
    bin: Object.fromEntries(Object.keys(commands).map((name) => [name, `dist/${name}.js`])),
    dependencies: forNpm(dependencies),
    peerDependencies: forNpm(peerDependencies),
    peerDependenciesMeta: optionalPeers ? Object.fromEntries(optional) : undefined,
  }
}
