import { existsSync } from 'node:fs'
import { cp, mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { extract } from 'tar'

const CLI = 'portico-cli.tgz'
const SHARED = 'portico-shared.tgz'

/** With neither, it is a new app in Vue. */
export interface Kind {
  replaces?: string | undefined
  react?: boolean | undefined
}

/** Writes an app from the template inside the packed CLI, so that the two always agree. */
export async function createApp(
  name: string,
  folder: string,
  readPackage: (file: string) => Promise<Buffer>,
  { replaces, react }: Kind,
): Promise<void> {
  const present = existsSync(folder) ? await readdir(folder) : []
  if (present.some((entry) => entry !== '.git')) {
    throw new Error(`${folder} is not empty. Name another folder.`)
  }

  // The app is put together elsewhere, so that a failure leaves nothing behind.
  const draft = await mkdtemp(join(tmpdir(), 'portico-create-'))
  try {
    const template = `package/template${react ? '-react' : replaces ? '-ruoyi' : ''}`
    const app = join(draft, template)
    const cli = await readPackage(CLI)
    await writeFile(join(draft, CLI), cli)
    await extract({ file: join(draft, CLI), cwd: draft, strict: true }, [template])
    if (!existsSync(app))
      throw new Error(`That portal is too old for ${react ? '--react' : '--replaces'}.`)
    await fillIn(app, name, replaces)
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

async function fillIn(template: string, name: string, route = ''): Promise<void> {
  const title = name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ')
  for (const entry of await readdir(template, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue
    const file = join(entry.parentPath, entry.name)
    const text = await readFile(file, 'utf8')
    const given = { 'my-app': name, 'My app': title, '/my/route': route }
    await writeFile(
      file,
      text.replace(/my-app|My app|\/my\/route/g, (key) => given[key as keyof typeof given]),
    )
  }
  if (!route) return
  // Where RuoYi has the page, so that a copy takes its place.
  const views = join(template, 'src', 'views')
  await mkdir(views + route, { recursive: true })
  await rename(join(template, 'src', 'PagePlaceholder.vue'), join(views + route, 'index.vue'))
}
