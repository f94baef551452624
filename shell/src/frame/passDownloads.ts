import { APP_ORIGIN_PATHS } from '@portico/shared/contract'
import { post } from './connect.ts'
import { settings } from './settings.ts'

/**
 * In a frame of another site than the portal's, Chromium fetches an `<a download>` without the
 * frame's cookie. So each one starts again with a pass. The event also tells of a link that a script
 * has made and never put on the page.
 */
export function passDownloads(): void {
  const { hostname } = new URL(settings.portals[0] ?? origin)
  // Each name under `localhost` is a site of its own.
  const isSameSite = hostname !== 'localhost' && `.${location.hostname}`.endsWith(`.${hostname}`)
  if (isSameSite || !('navigation' in window)) return
  let passed: string | undefined

  navigation.addEventListener('navigate', async (event) => {
    const { downloadRequest: download, destination } = event
    // Not the URL's `origin`, which a blob has too.
    const isOwn = destination.url.startsWith(`${origin}/`)
    if (download === null || !isOwn) return
    if (destination.url === passed) return void (passed = undefined)
    event.preventDefault()

    const url = destination.url.slice(origin.length).replace(/\??(#.*)?$/, '')
    // With no pass it goes as it is, so that the browser tells the user that it has failed.
    const { to = url } = await post(APP_ORIGIN_PATHS.pass, { to: url })
      .then((reply) => reply.json() as Promise<{ to?: string }>)
      .catch(() => ({ to: url }))
    passed = origin + to
    Object.assign(document.createElement('a'), { href: passed, download }).click()
  })
}
