import { existsSync } from 'node:fs'
import { cp, mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { extract } from 'tar'

const CLI = 'portico-cli.tgz'
const SHARED = 'portico-shared.tgz'

/** Writes an app from the template inside the packed CLI, so that the two always agree. */
export async function createApp(
  name: string,
  folder: string,
  readPackage: (file: string) => Promise<Buffer>,
): Promise<void> {
  const present = existsSync(folder) ? await readdir(folder) : []
  if (present.some((entry) => entry !== '.git')) {
    throw new Error(`${folder} is not empty. Name another folder.`)
  }

  // The app is put together elsewhere, so that a failure leaves nothing behind.
  const draft = await mkdtemp(join(tmpdir(), 'portico-create-'))
  try {
    const app = join(draft, 'package', 'template')
    const cli = await readPackage(CLI)
    await writeFile(join(draft, CLI), cli)
    await extract({ file: join(draft, CLI), cwd: draft, strict: true }, ['package/template'])
    await fillIn(app, name)
    // Under its real name, it would apply to the repository that holds the template.
    await rename(join(app, 'gitignore'), join(app, '.gitignore'))
    await mkdir(join(app, 'vendor'))
    await writeFile(join(app, 'vendor', CLI), cli)
    await writeFile(join(app, 'vendor', SHARED), await readPackage(SHARED))
    await cp(app, folder, { recursive: true })
  } finally {
    await rm(draft, { recursive: true, force: true })
  }
}

async function fillIn(template: string, name: string): Promise<void> {
  const title = name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ')
  for (const entry of await readdir(template, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue
    const file = join(entry.parentPath, entry.name)
    const text = await readFile(file, 'utf8')
    await writeFile(file, text.replaceAll('my-app', name).replaceAll('My app', title))
  }
}
