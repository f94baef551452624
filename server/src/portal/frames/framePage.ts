import { FRAME_SETTINGS, type FrameSettings } from '@portico/shared/contract'
import type { Files } from '../../apps/releases/readFolder.ts'
import { linksTo } from '../preloads/linksTo.ts'
import type { PagePreloads } from '../preloads/preloadsFor.ts'
import type { Site } from './findSite.ts'

/** What the shell's build has for apps' origins. */
export interface FrameParts {
  /** The page that runs a module app or a classic one. */
  frame: string
  /** The script that joins a site to the portal. */
  bridge: string
}

/** After it, a script runs before any of the page's own, and leaves the page in standards mode. */
const START = /^\uFEFF?(?:\s|<!--.*?-->)*(?:<!doctype[^>]*>)?/is

/** Takes them out of the files that the portal's own origin serves. */
export function takeFrameParts(files: Files): FrameParts {
  function take(path: string): string {
    const text = files.get(path)?.toString() ?? ''
    files.delete(path)
    return text
  }
  return { frame: take('frame.html'), bridge: take('bridge.js') }
}

export function framePage(
  { frame }: FrameParts,
  settings: FrameSettings,
  ahead?: Omit<PagePreloads, 'app'>,
): string {
  const links = ahead ? linksTo([...ahead.ofShell, ...ahead.ofApp], frame) : ''
  const html = frame
    .replace('</head>', (end) => links + end)
    .replace(/(["=])\/_\//g, `$1${settings.portals[0]}/_/`)
  return withFirst(html, scriptOf(settings))
}

/** With no site, the page only fetches the cookie, or leads a window of its own to the portal. */
export function sitePage(
  { bridge }: FrameParts,
  settings: FrameSettings,
  site?: Site & { css: string | null },
): string {
  const script = scriptOf({ ...settings, isBare: !site }, bridge)
  if (!site) return `<!doctype html><title>Portico</title>${script}`
  const base = site.needsBase ? `<base href="${site.base}/">` : ''
  const style = site.css ? `<style>${site.css}</style>` : ''
  // At the end of the head, it wins over the site's own rules that are as specific.
  const styled = site.html.replace(/<\/head>|$/i, (end) => style + end)
  return withFirst(styled, base + script)
}

function scriptOf(settings: FrameSettings, code = ''): string {
  const json = JSON.stringify(settings).replaceAll('<', '\\u003c')
  return `<script>self.${FRAME_SETTINGS}=${json};${code}</script>`
}

function withFirst(html: string, markup: string): string {
  return html.replace(START, (start) => start + markup)
}
