import { USER_HEADER } from '@portico/shared/contract'

/**
 * Makes every call of this page say whose it is, as the kit's own do, so that the server refuses it
 * under another user's cookie. Or an app that saves on a timer would store one user's text as the next one's.
 */
export function nameUserInCalls(userId: number): void {
  const user = String(userId)
  const isOwn = (url: string | URL): boolean => new URL(url, document.baseURI).origin === origin

  const { fetch } = window
  window.fetch = async (input, init) => {
    if (!isOwn(input instanceof Request ? input.url : input)) return fetch(input, init)
    const headers = new Headers(init?.headers ?? (input instanceof Request ? input.headers : {}))
    headers.set(USER_HEADER, user)
    return fetch(input, { ...init, headers })
  }

  const named = new WeakSet<XMLHttpRequest>()
  const { prototype } = XMLHttpRequest
  const { open, setRequestHeader } = prototype
  prototype.open = function (method: string, url: string | URL, ...rest: unknown[]) {
    Reflect.apply(open, this, [method, url, ...rest])
    named.delete(this)
    if (!isOwn(url)) return
    setRequestHeader.call(this, USER_HEADER, user)
    named.add(this)
  }
  // A second value would be joined to the first.
  prototype.setRequestHeader = function (name, value) {
    const isRepeat = named.has(this) && name.toLowerCase() === USER_HEADER
    if (!isRepeat) setRequestHeader.call(this, name, value)
  }

  const sendBeacon = navigator.sendBeacon.bind(navigator)
  navigator.sendBeacon = (url, body = null) => {
    if (!isOwn(url)) return sendBeacon(url, body)
    window.fetch(url, { method: 'POST', body, keepalive: true }).catch(() => {})
    return true
  }
}
