import { usePage } from '@portico/shared'
import { PASSIVE_HEADER } from '@portico/shared/contract'
import { onScopeDispose, watch, type Ref } from 'vue'
import app from '../app.ts'
import type { Revisions } from './types.generated.ts'

const EVERY_MS = 2000
/** After loading, it rests this many times as long, so that a huge list cannot keep a server busy. */
const REST = 4

type Topic = 'access' | 'activity'

interface Follower {
  reload(): unknown
  topic: Topic
  active: Readonly<Ref<boolean>>
  /** Its data is no older than this revision. */
  seen: unknown
}

const followers = new Set<Follower>()
let latest: Revisions | undefined
let timer: ReturnType<typeof setInterval> | undefined
let restsUntil = 0
let isPassive = false

app.api.interceptors.request.use(
  (request) => {
    if (isPassive) request.headers.set(PASSIVE_HEADER, '1')
    return request
  },
  null,
  { synchronous: true },
)

/**
 * Calls `reload` after changes that were made elsewhere, while the calling page is on screen and when
 * it comes back. The calls that `reload` starts at once do not count as use of the session.
 */
export function follow(reload: () => unknown, topic: Topic = 'access'): void {
  const follower = { reload, topic, active: usePage().active, seen: latest?.[topic] }
  if (followers.size === 0) timer = setInterval(() => Date.now() < restsUntil || check(), EVERY_MS)
  followers.add(follower)
  watch(follower.active, () => latest && restsUntil !== Infinity && check())
  onScopeDispose(() => {
    followers.delete(follower)
    if (followers.size === 0) clearInterval(timer)
  })
}

function onScreen(): Follower[] {
  return document.hidden ? [] : [...followers].filter(({ active }) => active.value)
}

async function check(): Promise<void> {
  if (onScreen().length === 0) return
  restsUntil = Infinity
  const before = latest
  // With no interceptors: it is for the shell to tell of an outage or an ended session.
  const reply = await app.api
    .create()
    .get<Revisions>('/revisions')
    .catch(() => undefined)
  latest = reply?.data
  // Their last load may have failed as well.
  if (!latest) for (const follower of followers) follower.seen = undefined
  const began = Date.now()
  // A page whose grant has just gone would be refused, and the shell is about to close it.
  if (latest && latest.held === before?.held) await Promise.allSettled(reloadStale(latest))
  restsUntil = Date.now() + REST * (Date.now() - began)
}

function reloadStale(now: Revisions): unknown[] {
  const stale = onScreen().filter(({ seen, topic }) => seen !== now[topic])
  isPassive = true
  const loads = stale.map(async (follower) => {
    follower.seen = now[follower.topic]
    return follower.reload()
  })
  isPassive = false
  return loads
}
