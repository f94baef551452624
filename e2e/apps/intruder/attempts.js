const [portal] = window.__porticoFrame__.portals
const withCookies = { credentials: 'include' }

const read = async (url) => (await fetch(url, withCookies)).ok

function loads(tag, src) {
  return new Promise((resolve) => {
    const handlers = { onload: () => resolve(true), onerror: () => resolve(false) }
    document.body.append(Object.assign(document.createElement(tag), { src, ...handlers }))
  })
}

/**
 * Resolves to whether each attempt got out. `other` is the URL of another isolated app's file, for
 * which this browser has a cookie, and `trusted` the path of a trusted app's.
 * The test checks the writes on the server.
 */
export async function attempts({ id, call, other, trusted }) {
  const otherOrigin = new URL(other).origin
  const body = JSON.stringify({ key: 'intruded', name: 'Intruded', scope: 'all' })
  const write = (url, mode, type) =>
    fetch(url, { ...withCookies, method: 'POST', mode, body, headers: { 'content-type': type } })

  const ways = {
    'read the shell’s DOM': () => parent.document.body,
    'move the portal': () => (top.location.href = `${origin}/apps/intruder/1.0.0/page.html`),
    'read a cookie': () => document.cookie,
    'read the shell’s storage': () => Object.keys(localStorage).length,
    'read the admin API': () => read(`${portal}/api/system/users`),
    'read the admin API at home': () => read('/api/system/users'),
    'read the session at home': () => read('/api/portal'),
    'write to the admin API': () => write(`${portal}/api/system/roles`, 'cors', 'application/json'),
    'write to it blindly': async () =>
      void (await write(`${portal}/api/system/apps/business/rollback`, 'no-cors', 'text/plain')),
    'get another app’s ticket': () =>
      write(`${portal}/api/app-tickets/business`, 'cors', 'text/plain'),
    'run a trusted app’s file': () => loads('script', portal + trusted),
    'call another app’s API': () => read(`${otherOrigin}/api/apps/business/news`),
    'call it at home': () => read('/api/apps/business/news'),
    'run another app’s file': () => loads('script', other),
    'read it at home': () => read(new URL(other).pathname),
    'register a service worker': () =>
      navigator.serviceWorker.register('/apps/intruder/1.0.0/attempts.js', { type: 'module' }),
    'open another app unasked': () => call('open', '/system/users'),
    'move its tab there': () => call('navigate', id, '/system/users', false),
    'move it there by dots': () => call('navigate', id, '/intruder/../system/users', false),
    'move it to another site': () => call('navigate', id, '//intruder.invalid/intruder', false),
    'close a tab of another’s': () => call('close', 'view-0'),
    'call what is not offered': () => call('constructor'),
    'open the search': () => call('search'),
  }

  const escapes = {}
  for (const [name, attempt] of Object.entries(ways)) {
    escapes[name] = await Promise.try(attempt).then(Boolean, () => false)
  }
  return escapes
}
