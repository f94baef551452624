// The first script of a site's page. It has no polyfills, and leaves the site's own globals alone.
import { APP_ORIGIN_PATHS, type SiteSettings } from '@portico/shared/contract'
import { hearVue } from '../../loader/errors/hearVue.ts'
import type { FrameMethods, FrameState, Notice } from '../../loader/isolated/wire/methods.ts'
import type { Failure } from '../../loader/release/failure.ts'
import { blendIn, passOnShortcuts } from '../blendIn.ts'
import { connect, enter, renew, type Shell } from '../connect.ts'
import { followHistory } from '../followHistory.ts'
import { passErrors } from '../passErrors.ts'
import { passTyping } from '../passTyping.ts'
import { settings } from '../settings.ts'
import { createGlobal } from './createGlobal.ts'
import { followRights } from './followRights.ts'
import { holdCalls } from './holdCalls.ts'
import { siteRoutes } from './siteRoutes.ts'
import { standIn } from './standIn.ts'
import { untilMatched } from './untilMatched.ts'

const { app, portals, site, isBare } = settings
const isStart = location.pathname === APP_ORIGIN_PATHS.frame
const query = new URLSearchParams(isStart ? location.search : '')
const start = query.get('to') || undefined

/** What a site has no use for. */
const IDLE: Omit<FrameMethods, 'start'> = {
  renew() {},
  setState() {},
  hear() {},
  open: async () => undefined,
  navigate: async () => true,
  activate() {},
  mayClose: async () => true,
  close() {},
  place() {},
}

if (site?.backend) standIn(site.backend)

// A site may frame its own pages, which are then none of the portal's business.
if (parent === window) leadToPortal()
else if (parent === top && site && !isBare) run(site)
else if (parent === top) fetchCookie()

/** A link of the site has been opened in a window of its own. */
function leadToPortal(): void {
  const routes = siteRoutes(site ?? { base: '', version: '', hashRouter: false }, () => undefined)
  routes.findsHashRouter()
  const url = (!isStart && routes.toPortal(location)) || `/${app}`
  stop()
  location.replace(portals[0] + url)
}

/** The server has sent this script alone, and sends the site once the browser has the cookie. */
function fetchCookie(): void {
  connect((shell) => ({
    ...IDLE,
    start: async (_, { user }) =>
      user ? ((await enter(shell)) ?? new Promise(() => location.reload())) : askAsVisitor(),
  }))
}

/** An open page has reloaded itself, or followed a plain link. Neither says that it is a visitor's. */
async function askAsVisitor(): Promise<Failure> {
  if (isStart) return { kind: 'status', status: 401 }
  const asked = new URLSearchParams({ user: 'visitor', at: location.href })
  return new Promise(() => location.replace(`${APP_ORIGIN_PATHS.frame}?${asked}`))
}

function run(site: SiteSettings): void {
  let state: FrameState | undefined
  const routes = siteRoutes(site, () => state)
  const tellSite = createGlobal()
  let joined: (shell: Shell) => void
  const started = new Promise<Shell>((resolve) => (joined = resolve))
  const notice = (kind: Notice): void => void started.then((shell) => shell.notice(kind))
  const rights = site.backend && followRights(() => notice('outdated'))
  const parsed = new Promise((resolve) => addEventListener('DOMContentLoaded', resolve))
  const first = location.href

  function setState(next: FrameState): void {
    tellSite((state = next))
    rights?.setState(next)
  }

  passErrors(started)
  void parsed.then(() => hearVue(document.documentElement))
  holdCalls({
    signIn: () => started.then(async (shell) => !!state?.user && !(await renew(shell))),
    hear(status) {
      if (site.backend && (status === 502 || status === 504))
        notice(status === 504 ? 'slow' : 'down')
    },
  })

  const address = start ? routes.toAddress(start) : query.get('at')
  if (address) history.replaceState(null, '', new URL(address, origin))
  blendIn()
  const follower = followHistory(routes, () => {
    if (routes.findsHashRouter() && start) location.replace(first)
  })

  /** Until it has its menu, an old front end may know no route but its home, and go there. */
  async function leadBack(url: string): Promise<void> {
    const ready = site.backend?.ready
    if (!ready || routes.toPortal(location) === url) return
    await untilMatched(ready)
    follower.moveTo(url)
  }

  connect((shell) => {
    passOnShortcuts(shell)
    passTyping(shell)
    return {
      ...IDLE,
      start: async (_, state) => void (setState(state), joined(shell)),
      setState,
      renew: () => void renew(shell),
      async open({ id, content, active }) {
        await parsed
        if (content.type === 'page') {
          await leadBack(content.url)
          follower.join(shell, id, content.url)
        }
        follower.activate(active)
        return void reportHeight(shell)
      },
      navigate: async (_, url) => (follower.follow(url), true),
      activate(_, active) {
        follower.activate(active)
        rights?.activate(active)
      },
    }
  })
}

/** For printing from the browser's menu. */
function reportHeight(shell: Shell): void {
  const { body, documentElement } = document
  const report = () => shell.layOut({ height: documentElement.scrollHeight, popup: null })
  new ResizeObserver(report).observe(body)
}
