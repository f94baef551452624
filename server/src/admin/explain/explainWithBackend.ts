import { ancestorsOf, isAmongCalls, movesOf, nodesAt } from '@portico/shared/access'
import type { AccessNode } from '@portico/shared/access'
import { appOfPath, carryPath, holdsCode, matchPath, pathOf } from '@portico/shared/contract'
import type { Actor } from '../../access/actors/admit.ts'
import { manifestFor } from '../../access/model/rollouts.ts'
import type { Backend } from '../../backend/openBackend.ts'
import type { Database } from '../../platform/database/tables.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { answer } from './answer.ts'
import { isSeenAtBackend } from './knownCodes.ts'
import type { BackendSay, Explanation, Question } from './schemas.ts'

type Giving = 'code' | 'allCodes' | 'menu' | 'carried'
type Passing = 'anyRoute' | 'call' | 'unseenCode'
type Lacking = 'noSignIn' | 'noCode' | 'notInMenu' | 'noPages'
type OfPortal = 'userDisabled' | 'appDisabled' | 'noRelease' | 'closedCall' | 'unusedNode'

interface Say extends Omit<BackendSay, 'roles'> {
  /** The console has a text for each, under `explain.backend.reasons`. */
  reason: Giving | Passing | Lacking | OfPortal
}

const refused = (reason: Say['reason'], more?: Partial<Say>): Say => ({
  ...more,
  verdict: 'refused',
  reason,
})

/** As `answer`, and with what the company's back end has to say, where it has a say. */
export async function explainWithBackend(
  { db, backend }: Services,
  subject: Actor,
  question: Question,
): Promise<Explanation> {
  const { user, snapshot } = subject
  const portal = answer(subject, question)
  if (portal.builtIn) return portal
  const apps = portal.nodes.map((key) => snapshot.nodes.get(key)?.app)
  // Such nodes are from before their app was marked.
  const marked = apps.find((app) => isMarked(subject, app))
  const own = marked ? { ...portal, nodes: [], grantedBy: [], obstacles: [] } : portal

  function withSay(explanation: Explanation, say: Say): Explanation {
    const { allowed, obstacles } = explanation
    const kind = user.enabled ? 'backend' : 'userDisabled'
    return {
      ...explanation,
      obstacles: allowed || obstacles.length > 0 ? obstacles : [{ kind }],
      backend: {
        ...(user.enabled ? say : refused('userDisabled')),
        roles: user.backend?.roles ?? [],
      },
    }
  }

  const { code, path } = question
  if (code) {
    const isAsked = marked || (backend && (user.backend || own.nodes.length === 0))
    return isAsked ? withSay(own, await ofCode(db, subject, code)) : own
  }
  const say = path
    ? ofPath(subject, pathOf(path), portal, backend)
    : marked && refused('unusedNode', { app: marked })
  if (!say) return portal
  const allowed = user.enabled && say.verdict !== 'refused'
  return withSay(
    { allowed, through: [], scope: null, nodes: [], grantedBy: [], obstacles: [] },
    say,
  )
}

function isMarked({ snapshot }: Actor, app: string | null | undefined): boolean {
  return snapshot.apps.get(app ?? '')?.backend ?? false
}

async function ofCode(db: Database, { user, snapshot }: Actor, code: string): Promise<Say> {
  if (!user.backend) return refused('noSignIn')
  const codes = new Set(user.backend.codes)
  if (!holdsCode(codes, code)) return refused('noCode', { code })
  if (codes.has(code)) return { verdict: 'allowed', reason: 'code' }
  return (await isSeenAtBackend(db, snapshot, code))
    ? { verdict: 'allowed', reason: 'allCodes' }
    : { verdict: 'passed', reason: 'unseenCode' }
}

function ofPath(
  subject: Actor,
  path: string,
  portal: Explanation,
  backend: Backend | undefined,
): Say | undefined {
  const old = backend?.link.settings.app
  const call = callAt(subject, path, old)
  if (call) return isMarked(subject, call.app) ? ofCall(subject, call, backend) : undefined
  if (isMarked(subject, appOfPath(path))) return ofPage(subject, path)
  // The shell takes a URL that it does not know for a bookmark of the old front end.
  const isBookmark = subject.user.backend && old && portal.nodes.length === 0
  return isBookmark ? ofPage(subject, `/${old}${path}`) : undefined
}

interface Call {
  app: string
  path: string
}

/** A URL of the gateway, or one under the old front end's own API path. */
function callAt({ snapshot }: Actor, url: string, old = ''): Call | undefined {
  const [, app, path] = /^\/api\/apps\/([^/]+)(\/.*)/.exec(url) ?? []
  if (app && path) return { app, path }
  const apiPath = snapshot.apps.get(old)?.apiPath
  return apiPath && url.startsWith(`${apiPath}/`)
    ? { app: old, path: url.slice(apiPath.length) }
    : undefined
}

function ofCall(subject: Actor, { app, path }: Call, backend: Backend | undefined): Say {
  if (!subject.user.backend || !backend) return refused('noSignIn')
  if (!subject.grants.apps.has(app)) return faultOf(subject, app) ?? refused('noPages', { app })
  if (isAmongCalls(backend.link.connector.closed, path)) return refused('closedCall')
  return { verdict: 'passed', reason: 'call' }
}

function ofPage(subject: Actor, asked: string): Say {
  const { user, access, grants } = subject
  if (!user.backend) return refused('noSignIn')
  const path = followMoves(subject, asked, user.backend.app)
  const app = appOfPath(path)
  const nodes = nodesAt(access, path)
  const node = nodes.find(({ key }) => grants.nodes.has(key)) ?? nodes[0]
  if (!node) return faultOf(subject, app) ?? refused('notInMenu')

  const page = { path, titles: titlesOf(subject, node) }
  if (!grants.nodes.has(node.key)) {
    const declared = releaseOf(subject, app)?.pages.find(({ key }) => key === node.page)
    const code = declared?.hidden ? declared.code : undefined
    return refused(code ? 'noCode' : 'notInMenu', { ...page, code })
  }
  if (node.key.startsWith('menu:')) return { ...page, verdict: 'allowed', reason: 'menu' }
  if (node.path === `/${user.backend.app}/*`) return { path, verdict: 'passed', reason: 'anyRoute' }
  return { ...page, verdict: 'allowed', reason: 'carried' }
}

/** As the shell does, for a URL of a page that has moved, or that has not moved for this user yet. */
function followMoves(subject: Actor, path: string, old: string, hops = 2): string {
  const move = matchPath(movesOf(subject.access, old), path)
  if (!move?.to || hops === 0) return path
  return followMoves(subject, carryPath(path, move.path, move.to), old, hops - 1)
}

/** What keeps everyone out of an app, whatever the back end says. */
function faultOf(subject: Actor, app: string): Say | undefined {
  if (!subject.snapshot.apps.get(app)?.enabled) return refused('appDisabled', { app })
  return releaseOf(subject, app)?.version ? undefined : refused('noRelease', { app })
}

function releaseOf({ snapshot, user, grants }: Actor, name: string) {
  const app = snapshot.apps.get(name)
  return app && manifestFor(app, user.id, grants.roles)
}

function titlesOf({ access }: Actor, { key }: AccessNode): AccessNode['title'][] {
  const nodes = new Map(access.model.nodes.map((node) => [node.key, node]))
  const line = [key, ...ancestorsOf(key, (at) => nodes.get(at)?.parent)].reverse()
  return line.flatMap((at) => nodes.get(at) ?? []).map(({ title }) => title)
}
