import type { SiteSettings } from '@portico/shared/contract'

const OWNER = 'portico:owner'

/** Makes an old front end take itself for signed in. The gateway adds the real credential. */
export function standIn({
  user,
  cookies = {},
  ...given
}: NonNullable<SiteSettings['backend']>): void {
  // Never stored: a browser may refuse a frame's cookies, and this one must not outlast the page.
  const real = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')
  const own = Object.entries(cookies).map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
  Object.defineProperty(Document.prototype, 'cookie', {
    ...real,
    get: () => [...own, real?.get?.call(document)].filter(Boolean).join('; '),
  })

  for (const name of ['localStorage', 'sessionStorage'] as const) {
    try {
      const storage = window[name]
      // The site's own sign-out, which would do this, never runs.
      if (storage.getItem(OWNER) !== String(user)) storage.clear()
      const items = { ...given[name], [OWNER]: String(user) }
      for (const [key, value] of Object.entries(items)) {
        if (key.startsWith('*')) setWhenAsked(storage, key.slice(1), value)
        else storage.setItem(key, value)
      }
    } catch {
      // A browser that blocks third-party storage throws.
    }
  }
}

/** A key may begin with the site's version, which only its own first read tells. */
function setWhenAsked(storage: Storage, end: string, value: string): void {
  const { getItem } = Storage.prototype
  const filled = new Set<string>()
  Storage.prototype.getItem = function (key) {
    if (this === storage && String(key).endsWith(end) && !filled.has(key)) {
      filled.add(key)
      storage.setItem(key, value)
    }
    return getItem.call(this, key)
  }
}
