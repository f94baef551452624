import type { Session, SessionApp } from '@portico/shared/contract'
import type { HostState, PermissionSnapshot } from '@portico/shared/host'

const NONE = { roles: [], permissions: [] }

/** What the user holds in an app. In a marked one, only what the back end has given them counts. */
export function grantsIn(
  backend: SessionApp['backend'],
  session: Session | null | undefined,
): PermissionSnapshot & Pick<HostState, 'backend'> {
  if (!session) return { user: null, ...NONE }
  const { roles, permissions } = backend ? (session.backend ?? NONE) : session
  const username = backend && session.backend?.username
  return {
    user: username ? { ...session.user, username } : session.user,
    roles,
    permissions,
    backend,
  }
}
