import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { root } from '../../program/launch/places.js'
import { ifChanged } from '../build/ifChanged.ts'
import { DIST } from './dist.ts'

const SOURCES = {
  shell: 'shell/src/locales',
  console: 'apps/system/src/locales',
  server: 'server/src/platform/i18n/locales',
}

/** The shell hands every app the words of its libraries, so its file holds those too. */
const LIBRARIES = 'shared/src/core/words/locales'

/** The editor keeps its words apart, but takes an added language's from `kit`. */
const EDITOR = 'shared/src/vue/ui/editor/locales'

/** For a portal that runs from the repository. */
export const ENGLISH_FILES = {
  shell: join(root, SOURCES.shell, 'en.json'),
  console: join(root, SOURCES.console, 'en.json'),
}

async function read(folder: string, tag: string): Promise<object> {
  return JSON.parse(await readFile(join(root, folder, `${tag}.json`), 'utf8')) as object
}

async function readLibraries(tag: string): Promise<object> {
  const words = (await read(LIBRARIES, tag)) as { kit: object }
  return { ...words, kit: { ...words.kit, ...(await read(EDITOR, tag)) } }
}

/** The built-in catalogues, laid out as an operator's are, for translators to start from. */
export function packLanguages(): Promise<void> {
  const output = join(DIST, 'languages')
  const inputs = [...Object.values(SOURCES), LIBRARIES, EDITOR, 'scripts/pack']
  return ifChanged({ name: 'dist/languages', inputs, output }, async () => {
    await rm(output, { recursive: true, force: true })
    for (const [part, folder] of Object.entries(SOURCES)) {
      for (const tag of ['en', 'zh-CN']) {
        const more = part === 'shell' ? await readLibraries(tag) : {}
        const json = JSON.stringify({ ...(await read(folder, tag)), ...more }, null, 2)
        await mkdir(join(output, tag), { recursive: true })
        await writeFile(join(output, tag, `${part}.json`), `${json}\n`)
      }
    }
  })
}
