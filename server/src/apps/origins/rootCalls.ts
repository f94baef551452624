import type { IncomingMessage } from 'node:http'
import type { StoredApp } from '../../access/model/loadApps.ts'

type Asked = Pick<IncomingMessage, 'method' | 'headers'>

/** The API path of a site that calls the root. All that is not its page or a file is then a call. */
export const ROOT = '/'
export const FILE_NAME = /\.[a-z\d]{2,5}$/i

export function acceptsHtml({ headers }: Asked): boolean {
  return headers.accept?.includes('text/html') ?? false
}

/** A hash router has one address, so a link to any other is a download from the API. */
export function asksForPage(app: StoredApp | undefined, request: Asked, path: string): boolean {
  return acceptsHtml(request) && (!app?.hashRouter || /(\/|\.html)$/.test(path))
}

/** Only the user's release can tell whether the name of a file is the site's or the API's. */
export function isSurelyCall(app: StoredApp | undefined, request: Asked, path: string): boolean {
  const isRead = request.method === 'GET' || request.method === 'HEAD'
  return !isRead || !(FILE_NAME.test(path) || asksForPage(app, request, path))
}
