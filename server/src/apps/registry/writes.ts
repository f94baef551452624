import { byOwner } from '@portico/shared/access'
import { appOfPath, CONSOLE, prefixOf } from '@portico/shared/contract'
import { loadApp, takesTitle, type StoredApp } from '../../access/model/loadApps.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { ownerOf } from '../../access/model/ownerOf.ts'
import type { Change } from '../../access/store/openAccessStore.ts'
import { declareNodes } from '../../organisation/menus/declareNodes.ts'
import { releaseNodes } from '../../organisation/menus/writes.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { message } from '../../platform/i18n/message.ts'
import { found, Refusal } from '../../platform/refusals/Refusal.ts'
import { hostOf } from '../../platform/settings/appUrl.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { checkClaims } from './checkClaims.ts'
import { checkIsolation } from './checkIsolation.ts'
import { requireServiceOrigin } from './allowedOrigins.ts'
import { appVersions, type AppEdit, type AppUpdate } from './schemas.ts'

/** An app that has no release yet. */
export async function insertApp({ tx, before }: Change, name: string): Promise<StoredApp> {
  checkName(before, name)
  const blank = { enabled: 1, lookups: 0, earlier: '[]', props: '{}', prefixes: '[]' }
  await tx
    .insertInto('apps')
    .values({ ...blank, name })
    .execute()
  return loadApp(tx, name)
}

export function checkName(snapshot: Snapshot, name: string): void {
  if (snapshot.apps.has(name)) throw new Refusal(409, message('apps.nameTaken', { name }), 'name')
  const owner = ownerOf(snapshot, name) ?? name
  if (owner !== name) {
    throw new Refusal(409, message('apps.nameIsPrefix', { name, owner }), 'name')
  }
}

/** Also sets up an app that the same change has inserted. */
export async function updateApp(
  { tx, before }: Change,
  settings: Settings,
  name: string,
  { title, ...input }: Omit<AppEdit, 'settingsVersion'>,
  settingsVersion?: string,
): Promise<void> {
  const app = before.apps.get(name) ?? (await loadApp(tx, name))
  appVersions.requireCurrent(app, settingsVersion)
  const next = { ...app, ...input }
  const { enabled, apiUrl, apiTimeout, prefixes, props, lookups, origin, apiPath, css } = next
  if (apiUrl && apiUrl !== app.apiUrl) requireServiceOrigin(settings, apiUrl)
  if (title && !takesTitle(app.manifest)) {
    throw new Refusal(409, message('apps.ownTitle', { app: name }), 'title')
  }
  checkPrefixes(before, name, prefixes)
  checkIsolation(before, settings, app, next)
  checkOpenPages(next, input)
  if (next.backend !== app.backend) await changeMark({ tx, before }, next)
  if (origin && origin !== app.origin) {
    const host = tx.insertInto('appHosts').values({ host: hostOf(origin) })
    await host.onConflict((conflict) => conflict.doNothing()).execute()
  }
  await tx
    .updateTable('apps')
    .set({
      enabled: Number(enabled),
      givenTitle: title && JSON.stringify(title),
      apiUrl,
      apiTimeout,
      prefixes: JSON.stringify(prefixes),
      props: JSON.stringify(props),
      lookups: Number(lookups),
      isolated: Number(next.isolated),
      origin,
      apiPath,
      css,
      backend: Number(next.backend),
      hashRouter: Number(next.hashRouter),
      openPages: JSON.stringify(next.isolated ? next.openPages : []),
    })
    .where('name', '=', name)
    .execute()
}

/** Its releases, tokens, nodes and their grants go with it, and so does what was imported for it. */
export async function deleteApp(change: Change, name: string): Promise<void> {
  const { tx, before } = change
  found(before.apps.get(name), 'app')
  const keys = before.access.nodesBy(byOwner, name).map(({ key }) => key)
  await releaseNodes(change, new Set(keys))
  for (const batch of batchesOf(keys))
    await tx.deleteFrom('nodes').where('key', 'in', batch).execute()
  await tx.deleteFrom('apps').where('name', '=', name).execute()
}

/** A marked app has no nodes of the portal's, so its releases have to fit whichever side it joins. */
async function changeMark(change: Change, app: StoredApp): Promise<void> {
  if (app.name === CONSOLE) throw new Refusal(409, message('backend.console'), 'backend')
  for (const manifest of [app.stagedManifest, app.manifest]) {
    if (!manifest?.version) continue
    checkClaims(change.before, app, manifest)
    if (!app.backend) await declareNodes(change, manifest)
  }
  // The other side may spell a code alike, and its holders were never meant.
  for (const table of ['noticeTargets', 'countParts', 'addressedCodes'] as const) {
    const ofApp = change.tx.deleteFrom(table).where('app', '=', app.name)
    await ofApp.where('code', 'is not', null).execute()
  }
}

function checkOpenPages({ name: app, isolated }: StoredApp, { openPages = [] }: AppUpdate): void {
  for (const { path } of openPages) {
    if (!isolated) throw new Refusal(409, message('openPages.notIsolated', { app }), 'openPages')
    if (appOfPath(path) === app) continue
    throw new Refusal(400, message('openPages.strayPath', { path, app }), 'openPages')
  }
}

function checkPrefixes(snapshot: Snapshot, name: string, prefixes: string[]): void {
  for (const prefix of prefixes) {
    const owner = ownerOf(snapshot, prefix) ?? name
    if (owner !== name)
      throw new Refusal(409, message('apps.prefixTaken', { owner, prefix }), 'prefixes')
  }
  for (const { key, code } of snapshot.nodes.of(name)) {
    if (code && ![name, ...prefixes].includes(prefixOf(code))) {
      throw new Refusal(409, message('apps.prefixInUse', { key, code }), 'prefixes')
    }
  }
}
