import type { OpenPage } from '@portico/shared/contract'
import { readJson } from './readJson.ts'

/** As `defineApp` takes it: the path is the app's own, and a link may be one text. */
type Entry = Omit<OpenPage, 'link'> & { link?: OpenPage['link'] | string }

/** The file of `--open`, as a manifest has it. The portal checks the rest. */
export async function readOpenPages(file: string, app: string): Promise<OpenPage[]> {
  const content = await readJson<Entry | Entry[]>(file)
  if (content === undefined) throw new Error(`There is no file ${file}.`)
  const entries = [content].flat()
  if (!entries.every((entry) => /^\//.test(entry?.path))) {
    throw new Error(`${file} must hold a page or a list of them, such as { "path": "/register" }.`)
  }
  return entries.map(({ path, link, ...rest }) => ({
    ...rest,
    path: `/${app}${path === '/' ? '' : path}`,
    link: typeof link === 'string' ? { en: link } : link,
  }))
}
