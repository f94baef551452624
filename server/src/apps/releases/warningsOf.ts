import type { Manifest } from '@portico/shared/contract'
import { message, type Message } from '../../platform/i18n/message.ts'
import type { Files } from './readFolder.ts'

/** Far more than any real page has. To look at all of a hostile one would stall the server. */
const MAX = { bytes: 1024 * 1024, urls: 200, scriptBytes: 20 * 1024 * 1024 }

/** A script or stylesheet, named from a root or a host in a tag or an `import()`. */
const ABSOLUTE_URL =
  /(?:\b(?:src|href)=|\bimport\(\s*)["'`]?((?:https?:)?\/[^\s"'`<>?#]{1,500}\.(?:m?js|css))(?![\w.])/gi

/** Element's own components have `ondragstart`, and do well without it. */
const HANDLER = '(on(?!dragstart)[a-z]{4,12})'
/** An attribute such as `onclick` with code in it: in markup, or as Vue compiles that. */
const INLINE_HANDLER = new RegExp(
  String.raw`(?:\s${HANDLER}=\\?|[{,]\s?"?${HANDLER}"?:\s?)["'\x60](?:return\b|[\w$.: ]{1,60}[(=])`,
)

/** What will probably fail when a build is opened. It is not refused, as a proxy may make it work. */
export function warningsOf(manifest: Manifest, files: Files, isolated: boolean): Message[] {
  if (manifest.format !== 'classic') return []
  const html = files.get(manifest.entry)?.toString('utf8', 0, MAX.bytes) ?? ''
  return [
    ...absoluteUrls(html, manifest, files),
    ...(isolated ? [] : inlineHandlers(manifest, files)),
  ]
}

/** Of the build's own files. A library on a CDN, or settings that a server adds, are meant so. */
function absoluteUrls(html: string, { name, version, entry }: Manifest, files: Files): Message[] {
  const isOfBuild = (url: string): boolean =>
    [...url.matchAll(/\//g)].some(({ index }) => files.has(url.slice(index + 1)))
  const url = [...html.matchAll(ABSOLUTE_URL)]
    .slice(0, MAX.urls)
    .map(([, url = '']) => url)
    .find((url) => !url.includes(`/apps/${name}/${version}/`) && isOfBuild(url))
  return url ? [message('releases.absoluteUrl', { entry, url })] : []
}

/** The page's policy refuses them, and an app's own origin does not. */
function inlineHandlers({ entry }: Manifest, files: Files): Message[] {
  let left = MAX.scriptBytes
  for (const [file, content] of files) {
    if (file !== entry && !/\.m?js$/.test(file)) continue
    const text = content.toString('latin1', 0, left)
    left -= text.length
    const [, inMarkup, compiled] = INLINE_HANDLER.exec(text) ?? []
    const name = inMarkup ?? compiled
    if (name) return [message('releases.inlineHandler', { file, name })]
  }
  return []
}
