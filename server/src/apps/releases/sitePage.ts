import { unescape } from 'node:querystring'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Files } from './readFolder.ts'

const MAX_BYTES = 5 * 1024 * 1024
/** Far more than any real page has. To look at all of a hostile one would stall the server. */
const MAX = { tags: 50, path: 500 }
const SOMEWHERE = 'http://site.invalid'

export interface SitePage {
  /** The folder that it was built for, escaped as in a URL and with no slash at its end. */
  base: string
  /** Its scripts' URLs are relative, and would break on a deeper route. */
  needsBase: boolean
}

/** Refuses a site's build that could not start. */
export function checkSite(entry: string, files: Files): void {
  const content = files.get(entry) ?? ''
  if (content.length > MAX_BYTES) throw new Refusal(400, message('sites.largePage', { entry }))
  const html = content.toString()
  const scripts = scriptsOf(html)
  // One missing script may be a file that a server adds, such as its settings.
  if (scripts.length > 0 && baseOf(scripts, new Set(files.keys())) === undefined) {
    throw new Refusal(400, message('sites.noScripts', { entry, script: scripts[0]?.path ?? '' }))
  }
}

export function readSitePage(html: string, paths: ReadonlySet<string>): SitePage {
  const scripts = scriptsOf(html)
  const hasBase = urlsIn(html, 'base', 'href').length > 0
  return {
    base: baseOf(scripts, paths) ?? '',
    needsBase: !hasBase && scripts.some(({ isRelative }) => isRelative),
  }
}

interface Script {
  path: string
  isRelative: boolean
}

/** Those that the page takes from its own origin. */
function scriptsOf(html: string): Script[] {
  const base = URL.parse(urlsIn(html, 'base', 'href')[0] ?? '/', SOMEWHERE)
  return urlsIn(html, 'script', 'src').flatMap((source) => {
    const url = URL.parse(source, base?.href)
    const isRelative = !source.startsWith('/')
    return url?.origin === SOMEWHERE && url.pathname.length <= MAX.path
      ? { path: url.pathname, isRelative }
      : []
  })
}

/** What stands before a file of the build in the first URL that names one. */
function baseOf(scripts: Script[], paths: ReadonlySet<string>): string | undefined {
  for (const { path } of scripts) {
    for (const { index } of path.matchAll(/\//g)) {
      if (paths.has(unescape(path.slice(index + 1)))) return path.slice(0, index)
    }
  }
  return undefined
}

function urlsIn(html: string, tag: string, attribute: string): string[] {
  const tags = html.match(new RegExp(`<${tag}\\s[^<>]{0,2000}>`, 'gi')) ?? []
  const value = new RegExp(`\\s${attribute}=["']?([^\\s"'>]+)`, 'i')
  return tags.flatMap((found) => value.exec(found)?.[1] ?? []).slice(0, MAX.tags)
}
