import { compileAccess, withBackend, type Access } from '@portico/shared/access'
import { LRUCache } from 'lru-cache'
import type { Account } from './accounts.ts'
import type { StoredApp } from './loadApps.ts'
import type { StoredNode } from './loadNodes.ts'
import { manifestFor } from './rollouts.ts'
import { stagedNodesOf } from './stagedNodes.ts'

type User = Pick<Account, 'id' | 'roles' | 'backend'>
export type AccessOf = (user: User) => Access

/** Each mix of rollouts that a user can be in makes a model of its own, which holds their grants. */
const CACHED_MIXES = 2000
/** So does each answer of the back end's. These differ too much in size to be counted. */
const CACHED_NODES = 100_000
const CACHED_USERS = 20_000

/** The model under each user's own releases, with what the company's back end gives them. */
export function accessByUser(live: Access, apps: StoredApp[], nodes: StoredNode[]): AccessOf {
  const { versions, choices } = stagedNodesOf(nodes)(apps)
  const changing = new Set([...choices.values()].map(({ app }) => app))
  // Most releases change only code, and all their users can share the live model.
  const rolling = apps.filter(
    ({ name, backend, manifest, stagedManifest: staged }) =>
      staged && (backend || changing.has(name) || staged.format !== manifest.format),
  )
  const mixes = new LRUCache<string, string>({ maxSize: CACHED_USERS, sizeCalculation: () => 1 })
  const byMixes = new LRUCache<string, Access>({ max: CACHED_MIXES })
  const byAnswers = new LRUCache<string, Access>({
    maxSize: CACHED_NODES,
    sizeCalculation: ({ model }) => 1 + model.nodes.length + model.departments.length,
  })

  /** The names of the apps whose rollout has reached the user. */
  function mixOf({ id, roles }: User): string {
    const enabled = live.grantsOf(roles).roles
    const ahead = rolling.filter((app) => manifestFor(app, id, enabled) !== app.manifest)
    return ahead.map(({ name }) => name).join()
  }

  function under(mix: string): Access {
    const ahead = new Set(mix.split(','))
    const own = apps.map((app) => {
      const manifest = ahead.has(app.name) && app.stagedManifest
      return manifest ? { ...app, manifest, format: manifest.format } : app
    })
    return compileAccess({ ...live.model, apps: own, nodes: versions }, (node) => {
      const choice = choices.get(node)
      return !choice || choice.isStaged === ahead.has(choice.app)
    })
  }

  return (user) => {
    const mix = rolling.length > 0 && cached(mixes, `${user.id} ${user.roles}`, () => mixOf(user))
    const access = mix ? cached(byMixes, mix, () => under(mix)) : live
    const { backend } = user
    if (!backend) return access
    return cached(byAnswers, `${mix} ${backend.digest}`, () => withBackend(access, backend))
  }
}

function cached<Value extends string | Access>(
  values: LRUCache<string, Value>,
  key: string,
  compute: () => Value,
): Value {
  let value = values.get(key)
  if (value === undefined) values.set(key, (value = compute()))
  return value
}
