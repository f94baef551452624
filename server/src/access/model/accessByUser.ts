import { compileAccess, withBackend, type Access } from '@portico/shared/access'
import { LRUCache } from 'lru-cache'
import type { Account } from './accounts.ts'
import type { StoredApp } from './loadApps.ts'
import { nodesUnder, type StoredNode } from './loadNodes.ts'
import { manifestFor } from './rollouts.ts'

type User = Pick<Account, 'id' | 'roles' | 'backend'>
export type AccessOf = (user: User) => Access

/** Each mix of rollouts that a user can be in makes a model of its own. */
const CACHED_MODELS = 64
/** So does each answer of the back end's. These differ too much in size to be counted. */
const CACHED_NODES = 100_000

/** The model under each user's own releases, with what the company's back end gives them. */
export function accessByUser(live: Access, apps: StoredApp[], nodes: StoredNode[]): AccessOf {
  const rolling = apps.filter(({ staged }) => staged)
  const byRollouts = new LRUCache<string, Access>({ max: CACHED_MODELS })
  const byAnswers = new LRUCache<string, Access>({
    maxSize: CACHED_NODES,
    sizeCalculation: ({ model }) => 1 + model.nodes.length + model.departments.length,
  })

  const releaseFor = (app: StoredApp, { id, roles }: User) =>
    manifestFor(app, id, live.grantsOf(roles).roles)

  function underReleasesOf(user: User): Access {
    const own = apps.map((app) => {
      const manifest = releaseFor(app, user)
      return { ...app, manifest, format: manifest.format }
    })
    const manifests = own.map(({ manifest }) => manifest)
    return compileAccess({ ...live.model, apps: own, nodes: nodesUnder(manifests, nodes) })
  }

  return (user) => {
    const ahead = rolling.filter((app) => releaseFor(app, user) !== app.manifest)
    const key = ahead.map(({ name }) => name).join()
    const access = key ? cached(byRollouts, key, () => underReleasesOf(user)) : live
    const { backend } = user
    if (!backend) return access
    return cached(byAnswers, `${key} ${backend.digest}`, () => withBackend(access, backend))
  }
}

function cached(models: LRUCache<string, Access>, key: string, compile: () => Access): Access {
  let access = models.get(key)
  if (!access) models.set(key, (access = compile()))
  return access
}
