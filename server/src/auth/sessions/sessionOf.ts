import {
  closedPathsOf,
  menuTreeOf,
  movesOf,
  movesToHeld,
  permissionsOf,
} from '@portico/shared/access'
import {
  PRELOADS_FILE,
  type Manifest,
  type Move,
  type Session,
  type SessionApp,
  type SessionBackend,
  type SessionWidget,
} from '@portico/shared/contract'
import type { Grants } from '@portico/shared/access'
import type { Actor } from '../../access/actors/admit.ts'
import { sessionDigestOf } from '../../access/actors/digests.ts'
import type { StoredApp } from '../../access/model/loadApps.ts'
import { memo } from '../../access/model/memo.ts'
import { manifestFor } from '../../access/model/rollouts.ts'
import { nameAtBackend } from '../../backend/users.ts'
import { originOfApp } from '../../platform/settings/appUrl.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { mapInTurns } from '../../platform/time/inTurns.ts'

type Granted = Omit<Session, 'user' | 'apps' | 'digest' | 'revision' | 'backend'>

const granted = memo<Grants, Granted>(1)
const moved = memo<Grants, Move[]>(1)

export async function sessionOf(settings: Settings, actor: Actor): Promise<Session> {
  const { user, grants, snapshot } = actor
  // For an admin each of these goes through all nodes, and its result is kept.
  const steps = [
    () => grants.nodes,
    () => menusOf(actor),
    () => sessionDigestOf(actor),
    () => grants.apps,
  ]
  if (grants.admin) await mapInTurns(steps, (step): unknown => step())
  const { departments, revision } = snapshot
  const department = user.departmentId === null ? undefined : departments.get(user.departmentId)
  return {
    user: {
      id: user.id,
      username: user.username,
      name: user.name,
      department: department ? { id: department.id, name: department.name } : null,
    },
    ...granted(grants, null, () => grantedTo(actor)),
    apps: [...grants.apps].flatMap((name) => sessionAppOf(settings, name, actor) ?? []),
    digest: sessionDigestOf(actor),
    revision,
    backend: backendOf(actor),
  }
}

export function menusOf(actor: Actor): Session['menus'] {
  return granted(actor.grants, null, () => grantedTo(actor)).menus
}

function backendOf({ user, access, grants }: Actor): SessionBackend | undefined {
  if (!user.backend) return undefined
  const { app, roles, codes: permissions, digest } = user.backend
  const username = nameAtBackend(user.username)
  const moves = moved(grants, null, () => [
    ...movesOf(access, app),
    ...movesToHeld(access, grants, app),
  ])
  return { app, username, roles, permissions, moves, digest }
}

/** The part that all users with the same roles and releases share. */
function grantedTo({ access, grants, snapshot }: Actor): Granted {
  const landings = grants.roles.flatMap(({ key }) => snapshot.roles.get(key)?.landing ?? [])
  return {
    roles: grants.roles.map(({ key }) => key),
    permissions: permissionsOf(access, grants),
    menus: menuTreeOf(access, grants),
    widgets: [...grants.nodes.values()].flatMap(
      ({ key, title, app, widget, slot }): SessionWidget[] =>
        app && widget ? [{ key, title, app, widget, slot }] : [],
    ),
    closedPaths: closedPathsOf(access, grants),
    landing: landings.find((key) => grants.nodes.has(key)) ?? null,
  }
}

/** The release of an app that this user gets. */
export function sessionAppOf(
  settings: Settings,
  name: string,
  { user, grants, snapshot }: Actor,
): SessionApp | undefined {
  const app = snapshot.apps.get(name)
  const manifest = app && manifestFor(app, user.id, grants.roles)
  return app && manifest?.version ? describeRelease(settings, app, manifest) : undefined
}

export function describeRelease(
  settings: Settings,
  app: StoredApp,
  manifest: Manifest,
): SessionApp {
  const { name, entryUrl, props, isolated, prefixes } = app
  const { version, title, format = 'module', description = {}, icon = null } = manifest
  const folder = entryUrl ? '' : `/apps/${name}/${version}/`
  // A release that takes its libraries from the shell weighs a few kB a page.
  const preloads = folder && manifest.requires && !isolated ? folder + PRELOADS_FILE : undefined
  const entry = folder + manifest.entry
  const apiTimeout = app.apiTimeout ?? undefined
  const isolation = isolated ? { origin: originOfApp(settings, app), prefixes } : undefined
  const shown = { title, description, icon, backend: app.backend || undefined }
  const routing = { format, hashRouter: (format === 'classic' && app.hashRouter) || undefined }
  return { name, version, entry, preloads, apiTimeout, isolation, props, ...routing, ...shown }
}
