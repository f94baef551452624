import { hash } from 'node:crypto'
import type { Settings } from '../settings/readSettings.ts'

/** The Content-Security-Policy of the shell's page. Nothing that a user saves can widen it. */
export function pagePolicy(html: string, { frameOrigins, logo }: Settings): string {
  const importMaps = [...html.matchAll(/<script type="importmap">(.*?)<\/script>/gs)]
  const hashes = importMaps.map(([, map = '']) => `'sha256-${hash('sha256', map, 'base64')}'`)
  const logoOrigins = logo && 'url' in logo ? [new URL(logo.url).origin] : []
  const directives = {
    'default-src': ["'self'"],
    'script-src': ["'self'", ...hashes],
    'style-src': ["'self'"],
    // Vue writes the static parts of a template as HTML, `style` attributes included.
    'style-src-attr': ["'unsafe-inline'"],
    'img-src': ["'self'", 'data:', 'blob:', ...logoOrigins],
    'worker-src': ["'self'"],
    'frame-src': frameOrigins.length > 0 ? frameOrigins : ["'none'"],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
    'frame-ancestors': ["'none'"],
  }
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(' ')}`)
    .join('; ')
}
