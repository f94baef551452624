import { hash } from 'node:crypto'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

/** The Content-Security-Policy of the shell's page. What users save adds only apps' own frames. */
export function pagePolicy(html: string, settings: Settings, snapshot: Snapshot): string {
  const { appOrigins, appUrl, classicApps, frameOrigins, logo } = settings
  const frames = [
    ...frameOrigins,
    ...(appUrl ? [appUrl.replace(/\/\/[^.]+/, '//*')] : []),
    ...[...snapshot.apps.values()].flatMap(({ origin }) => origin ?? []),
  ]
  const apps = ["'self'", ...appOrigins]
  // qiankun runs a classic app's scripts through `eval`, and puts its styles into the page.
  const forClassic = (source: string): string[] => (classicApps ? [source] : [])
  // The build writes two: the import map, and the check for an older browser.
  const inline = [...html.matchAll(/<script(?: type="importmap")?>(.*?)<\/script>/gs)]
  const hashes = inline.map(([, code = '']) => `'sha256-${hash('sha256', code, 'base64')}'`)
  const logoOrigins = logo && 'url' in logo ? [new URL(logo.url).origin] : []
  const directives = {
    'default-src': apps,
    'script-src': [...apps, ...hashes, ...forClassic("'unsafe-eval'")],
    'style-src': [...apps, ...forClassic("'unsafe-inline'")],
    // Vue writes the static parts of a template as HTML, `style` attributes included.
    'style-src-attr': ["'unsafe-inline'"],
    'img-src': [...apps, 'data:', 'blob:', ...logoOrigins],
    'font-src': [...apps, ...forClassic('data:')],
    'worker-src': ["'self'"],
    'frame-src': frames.length > 0 ? frames : ["'none'"],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
    'frame-ancestors': ["'none'"],
  }
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(' ')}`)
    .join('; ')
}
