import { closedPathsOf, menuTreeOf, permissionsOf, PRELOADS_FILE } from '@portico/shared/access'
import type { Session, SessionApp, SessionWidget } from '@portico/shared/access'
import type { Actor } from '../access/admit.ts'
import { sessionDigestOf } from '../access/digests.ts'
import { manifestFor } from '../releases/rollouts.ts'

export function sessionOf(actor: Actor): Session {
  const { user, access, grants, snapshot } = actor
  const { roles, departments, revision } = snapshot
  const department = user.departmentId === null ? undefined : departments.get(user.departmentId)
  const landings = grants.roles.flatMap(({ key }) => roles.get(key)?.landing ?? [])
  return {
    user: {
      id: user.id,
      username: user.username,
      name: user.name,
      department: department ? { id: department.id, name: department.name } : null,
    },
    roles: grants.roles.map(({ key }) => key),
    permissions: permissionsOf(access, grants),
    menus: menuTreeOf(access, grants),
    apps: [...grants.apps].flatMap((name) => sessionAppOf(name, actor) ?? []),
    widgets: [...grants.nodes.values()].flatMap(({ key, title, app, widget }): SessionWidget[] =>
      app && widget ? [{ key, title, app, widget }] : [],
    ),
    closedPaths: closedPathsOf(access, grants),
    landing: landings.find((key) => grants.nodes.has(key)) ?? null,
    digest: sessionDigestOf(actor),
    revision,
  }
}

/** The release of an app that this user gets. */
export function sessionAppOf(
  name: string,
  { user, grants, snapshot }: Actor,
): SessionApp | undefined {
  const app = snapshot.apps.get(name)
  if (!app?.version) return undefined
  const { entryUrl, props } = app
  const manifest = manifestFor(app, user.id, grants.roles)
  const { version, title, format = 'module', description = {}, icon = null } = manifest
  const folder = entryUrl ? '' : `/apps/${name}/${version}/`
  // A release that takes its libraries from the shell weighs a few kB a page.
  const preloads = folder && manifest.requires ? folder + PRELOADS_FILE : undefined
  const entry = folder + manifest.entry
  return { name, version, entry, preloads, format, props, title, description, icon }
}
