import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { create } from 'tar'
import { build, type PluginOption } from 'vite'
import { ifChanged } from '../build/ifChanged.ts'
import { root, toolchain } from '../toolchain/prepare.js'
import { PACK_INPUTS, PACKAGES } from './dist.ts'
import { forNpm, readManifest } from './manifests.ts'
import { writeDeclarations } from './writeDeclarations.ts'

interface Options {
  /** Its folder in the workspace. */
  folder: 'shared' | 'cli'
  /** Sources by the path that imports them, such as `./vite`. */
  exports: Record<string, string>
  /** Sources by the name of the command that they are. */
  commands?: Record<string, string>
  inputs: string[]
  plugins?: PluginOption[]
  /** Adds files to the folder that is about to be packed. */
  addFiles?: (stage: string) => Promise<void>
}

/** Packs a package as JavaScript with declarations, as Node strips no types under node_modules. */
export function packPackage(options: Options): Promise<void> {
  const { folder, inputs, addFiles } = options
  const output = join(PACKAGES, `portico-${folder}.tgz`)
  const step = { name: `dist/${basename(output)}`, inputs: [folder, ...inputs, ...PACK_INPUTS] }

  return ifChanged({ ...step, output }, async () => {
    const parent = join(toolchain, 'pack', folder)
    const stage = join(parent, 'package')
    await rm(parent, { recursive: true, force: true })
    await compile(options, stage)
    await writeDeclarations(folder, Object.values(options.exports), join(stage, 'types'))
    await writeFile(join(stage, 'package.json'), JSON.stringify(manifestOf(options), null, 2))
    await addFiles?.(stage)

    // With no dates in it, the same sources give the file that a team's lockfile knows.
    const file = `${stage}.tgz`
    await create({ file, cwd: parent, gzip: true, portable: true, noMtime: true }, ['package'])
    await mkdir(PACKAGES, { recursive: true })
    await rename(file, output)
  })
}

const entryNameOf = (path: string): string => path.slice('./'.length) || 'index'

async function compile({ folder, exports, commands, plugins }: Options, stage: string) {
  const { dependencies, peerDependencies } = readManifest(folder)
  const installed = Object.keys(forNpm({ ...dependencies, ...peerDependencies }))
  const named = Object.entries(exports).map(([path, source]) => [entryNameOf(path), source])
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

function manifestOf({ folder, exports, commands = {} }: Options): object {
  const { name, version, description, dependencies, peerDependencies } = readManifest(folder)
  const targets = Object.entries(exports).map(([path, source]) => [
    path,
    {
      types: source.replace('./src/', './types/').replace(/\.ts$/, '.d.ts'),
      default: `./dist/${entryNameOf(path)}.js`,
    },
  ])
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
  }
}
