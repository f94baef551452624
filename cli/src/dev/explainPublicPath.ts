import { stat } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { unescape } from 'node:querystring'

/** What the portal answers itself, and the icon that browsers ask for unbidden. */
const OF_THE_PORTAL = /^\/(_\/|api\/|apps\/|favicon\.ico$)/

/** The way out for code that asks the portal's root for a file of `public/`, as in an app of its own. */
export async function explainPublicPath(
  url: string,
  publicDir: string,
): Promise<string | undefined> {
  const path = posix.normalize(unescape(url.replace(/\?.*/, '')).replaceAll('\\', '/'))
  if (!publicDir || !path.startsWith('/') || OF_THE_PORTAL.test(path)) return undefined
  const found = await stat(join(publicDir, path)).catch(() => undefined)
  if (!found?.isFile()) return undefined
  return (
    `${path} is a path of the portal's, and does not lead to your public file. ` +
    `Ask for import.meta.env.BASE_URL + '${path.slice(1)}'.`
  )
}
