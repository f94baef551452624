/** What a page may use beside its own origin, each as sources of a Content Security Policy. */
export interface Allowed {
  /** Hosts that are trusted with scripts, and so with all but frames. */
  apps?: string[]
  /** Further sources of scripts: hashes and keywords. */
  scripts?: string[]
  /** Hosts of images, sound, video, fonts and stylesheets. */
  media?: string[]
  calls?: string[]
  frames?: string[]
}

export type Policy = Record<string, string[]>

/**
 * A document from one of these inherits the page's policy, and only a script can start a worker.
 * They are no source of scripts: markup can write a `data:` URL, and a blob can load itself.
 */
const LOCAL = ['blob:', 'data:']
const WASM = "'wasm-unsafe-eval'"

/** The policy of the portal's page. Its job is to keep injected markup from running script. */
export function pagePolicy(allowed: Allowed): Policy {
  const { apps = [], scripts = [], media = [], calls = [], frames = [] } = allowed
  const own = ["'self'", ...LOCAL]
  const shown = [...own, ...apps, ...media]
  const sockets = calls.map((origin) => origin.replace(/^http/, 'ws'))
  return {
    'default-src': shown,
    'script-src': ["'self'", ...apps, WASM, ...scripts],
    'style-src': [...shown, "'unsafe-inline'"],
    'connect-src': [...own, ...apps, ...calls, ...sockets],
    'worker-src': own,
    'frame-src': [...own, ...frames],
    // Browsers show a PDF as an object, even in a frame.
    'object-src': own,
    'base-uri': ["'none'"],
    'form-action': ["'self'", ...calls],
    'frame-ancestors': ["'none'"],
  }
}

export function writePolicy(policy: Policy): string {
  return Object.entries(policy)
    .map(([name, sources]) => [name, ...new Set(sources)].join(' '))
    .join('; ')
}

/** The policy of any other file. A worker, or a release's page in a frame, obeys that of its own file. */
export const FILE_POLICY: Policy = {
  'script-src': ["'self'", WASM],
  'worker-src': ["'self'", ...LOCAL],
  'object-src': ["'none'"],
  'frame-ancestors': ["'self'"],
}
