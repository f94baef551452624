import type { HostState, PermissionSnapshot } from '../../contract/protocol.ts'

type Given = PermissionSnapshot & Pick<HostState, 'backend'>

interface Names {
  list: readonly string[]
  set: ReadonlySet<string>
}

export interface Held {
  given: Given
  user: Given['user']
  roles: Names
  codes: Names
}

/** A frozen copy, so that neither the sender nor any reader can change it afterwards. */
function frozen<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data), (_, value: unknown) => Object.freeze(value))
}

function indexed(names: readonly string[]): Names {
  return { list: frozen(names), set: new Set(names) }
}

const NOTHING: Held = {
  given: { user: null, roles: [], permissions: [] },
  user: null,
  roles: indexed([]),
  codes: indexed([]),
}

/**
 * What the user holds in the portal, under no name, and in each app that is marked `backend`, under
 * the app's. Not a pinia store: every app has its own pinia, and all must see the same grants.
 */
const held = new Map<string | undefined, Held>()
const listeners: (() => void)[] = []

export function onPermissions(listener: () => void): void {
  listeners.push(listener)
}

/**
 * The shell and each mounted app pass on every change, so a member that is the same object as last
 * time is kept as it is. One assignment makes the change, so no check sees half of it.
 */
export function setPermissions({ user, roles, permissions, backend }: Given, app?: string): void {
  const key = backend && app
  const isUnmarked = key !== app && held.delete(app)
  const { given, ...last } = held.get(key) ?? NOTHING
  const isSame = user === given.user && roles === given.roles && permissions === given.permissions
  if (isSame && !isUnmarked) return
  held.set(key, {
    given: { user, roles, permissions, backend },
    user: user === given.user ? last.user : frozen(user),
    roles: roles === given.roles ? last.roles : indexed(roles),
    codes: permissions === given.permissions ? last.codes : indexed(permissions),
  })
  for (const listener of listeners) listener()
}

export function heldNow(app: string | undefined): Held {
  return held.get(app) ?? held.get(undefined) ?? NOTHING
}
