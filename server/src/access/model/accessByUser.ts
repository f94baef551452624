import { compileAccess, withBackend, type Access } from '@portico/shared/access'
import { LRUCache } from 'lru-cache'
import type { Account } from './accounts.ts'
import type { StoredApp } from './loadApps.ts'
import { nodesUnder, type StoredNode } from './loadNodes.ts'
import { memo } from './memo.ts'
import { manifestFor } from './rollouts.ts'

export type AccessOf = (user: Pick<Account, 'id' | 'roles' | 'backend'>) => Access

/** Each mix of rollouts that a user can be in makes a model of its own. */
const CACHED_MODELS = 64

const withAnswers = memo<Access, Access>(200)

/** The model under each user's own releases, with what the company's back end gives them. */
export function accessByUser(live: Access, apps: StoredApp[], nodes: StoredNode[]): AccessOf {
  const underReleases = byRollouts(live, apps, nodes)
  return (user) => {
    const [access, { backend }] = [underReleases(user), user]
    return backend
      ? withAnswers(access, backend.digest, () => withBackend(access, backend))
      : access
  }
}

/** It is `live` for those whom no rollout reaches. */
function byRollouts(live: Access, apps: StoredApp[], nodes: StoredNode[]): AccessOf {
  if (!apps.some(({ staged }) => staged)) return () => live
  const models = new LRUCache<string, Access>({ max: CACHED_MODELS })

  return (user) => {
    const { roles } = live.grantsOf(user.roles)
    const manifests = apps.map((app) => manifestFor(app, user.id, roles))
    const ahead = apps.filter(({ manifest }) => !manifests.includes(manifest))
    if (ahead.length === 0) return live

    const key = ahead.map(({ name }) => name).join()
    const known = models.get(key)
    if (known) return known
    const own = apps.map((app, index) => {
      const manifest = manifests[index]
      return { ...app, manifest, format: manifest?.format }
    })
    const access = compileAccess({ ...live.model, apps: own, nodes: nodesUnder(manifests, nodes) })
    models.set(key, access)
    return access
  }
}
