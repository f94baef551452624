import { existsSync, statSync } from 'node:fs'
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import {
  classicManifest,
  MANIFEST_FILE,
  RELEASE_LIMITS,
  siteManifest,
  type Manifest,
} from '@portico/shared/contract'
import { create } from 'tar'
import { readFiles, type Files } from '../builds/readFiles.ts'
import { checkVersion, versionOf } from '../builds/version.ts'
import { readJson } from './readJson.ts'
import { readOpenPages } from './readOpenPages.ts'

export interface BuildOptions {
  site?: boolean
  classic?: boolean
  app?: string
  version?: string
  title?: string
  entry?: string
  open?: string
}

/** A project's root often has an index.html too, and every user of the app can read a release. */
const OF_A_PROJECT = ['.git', '.env', 'node_modules']

/** A build folder as the archive that the portal takes. The folder is left as it is. */
export async function packBuild(folder: string, options: BuildOptions) {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`There is no folder ${folder}. Build the app first.`)
  }
  const source = OF_A_PROJECT.find((name) => existsSync(join(folder, name)))
  if (source) throw new Error(`${folder} holds ${source}. Name the build, not the project.`)
  const hasManifest = !options.site && !options.classic
  const { manifest, files } = await (hasManifest ? readBuild : readPlainBuild)(folder, options)
  const archive = await archiveOf(files)
  if (archive.length > RELEASE_LIMITS.packedBytes) {
    throw new Error(`Packed, ${folder} is over the limit of ${RELEASE_LIMITS.packedBytes} bytes.`)
  }
  return { manifest, archive }
}

async function readBuild(folder: string, { app, version, title, entry, open }: BuildOptions) {
  const manifest = await readJson<Manifest>(join(folder, MANIFEST_FILE))
  if (!manifest?.name) {
    throw new Error(
      `${folder} has no ${MANIFEST_FILE} that names an app. Build with the portico() plugin, or add --site or --classic.`,
    )
  }
  if (app && app !== manifest.name) throw new Error(`${folder} holds ${manifest.name}, not ${app}.`)
  if (version ?? title ?? entry)
    throw new Error('--version, --title and --entry need --site or --classic.')
  if (open) throw new Error('--open needs --site or --classic. Write `open` on the page instead.')
  return { manifest, files: await readFiles(folder) }
}

async function readPlainBuild(folder: string, options: BuildOptions) {
  const { app: name, title, entry = 'index.html' } = options
  const [what, flag] = options.site ? ['site', '--site'] : ['classic app', '--classic']
  if (!name) throw new Error(`Name the ${what} with --app.`)
  if (!existsSync(join(folder, entry))) throw new Error(`${folder} has no ${entry}.`)

  const files = await readFiles(folder)
  if (files.has(MANIFEST_FILE)) throw new Error(`${folder} has a ${MANIFEST_FILE}. Omit ${flag}.`)
  const draft = (options.site ? siteManifest : classicManifest)({
    name,
    entry,
    version: '',
    title: { en: title ?? name },
  })
  if (options.open) draft.openPages = await readOpenPages(options.open, name)
  files.set(MANIFEST_FILE, JSON.stringify(draft))
  const version = checkVersion(options.version ?? (await versionOf(files, '.')))
  const manifest = { ...draft, version }
  return { manifest, files: files.set(MANIFEST_FILE, JSON.stringify(manifest)) }
}

/** From a copy, which has the manifest that was made for it, and plain files where the build has links. */
async function archiveOf(files: Files): Promise<Buffer> {
  const scratch = await mkdtemp(join(tmpdir(), 'portico-publish-'))
  const [cwd, file] = [join(scratch, 'build'), join(scratch, 'build.tgz')]
  try {
    for (const [path, content] of files) {
      await mkdir(dirname(join(cwd, path)), { recursive: true })
      await writeFile(join(cwd, path), content)
    }
    await create({ cwd, file, gzip: true, portable: true }, ['.'])
    return await readFile(file)
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}
