/** A classic app, as one of those that share the portal's `window` and `document`. */
export interface Tenant {
  /** The URL that its files are under. */
  folder: string
  /** The scripts that it has loaded, which may be a CDN's. */
  scripts: Set<string>
  visible(): boolean
  /** What scrolls in the page's stead. */
  scroller(): Element | undefined
  /** Takes what it adds to the body for a popup of its own. */
  claim(element: Element): void
}

const SHELL_FILES = new URL(import.meta.env.BASE_URL, location.href).href
const FRAME = /https?:\/\/\S+?(?=:\d+:\d+)/g

export const tenants = new Set<Tenant>()

/** The classic app whose code is calling. A Vite build has no sandbox, so only the stack can tell. */
export function caller(): Tenant | undefined {
  const file = stack().match(FRAME)?.find(isForeign)
  if (!file) return undefined
  const loaders = [...tenants].filter(({ scripts }) => scripts.has(file))
  const around = [...tenants].filter(({ folder }) => file.startsWith(folder))
  const candidates = loaders.length > 0 ? loaders : around
  return candidates.find(({ visible }) => visible()) ?? candidates.at(-1)
}

function isForeign(file: string): boolean {
  return !file.startsWith(SHELL_FILES)
}

/** Chrome's ten frames may all be those of the sandbox and of the portal's wrappers. */
function stack(): string {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  Reflect.set(Error, 'stackTraceLimit', 30)
  const { stack = '' } = new Error()
  Reflect.set(Error, 'stackTraceLimit', limit)
  return stack
}
