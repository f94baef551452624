/** Names in a page what it will ask for, so that nothing waits for another file. */
export function linksTo(urls: string[], html: string, relation = relationOf): string {
  return [...new Set(urls)]
    .filter((url) => !html.includes(`"${url}">`))
    .map((url) => {
      const href = url.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
      return `<link ${relation(url)} crossorigin href="${href}">`
    })
    .join('')
}

/** Only into the cache, for another document to find there. */
export const intoCache = (): string => 'rel="prefetch"'

function relationOf(url: string): string {
  if (!url.endsWith('.css')) return 'rel="modulepreload"'
  // The browser keeps a `preload` that failed for its first use, which may be an app's retry.
  return url.startsWith('/apps/') ? intoCache() : 'rel="preload" as="style"'
}
