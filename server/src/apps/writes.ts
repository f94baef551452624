import { prefixOf } from '@portico/shared/access'
import type { Snapshot } from '../access/loadSnapshot.ts'
import type { Change } from '../access/openAccessStore.ts'
import { found, Refusal } from '../http/Refusal.ts'
import { releaseNodes } from '../menus/writes.ts'
import { isAllowedOrigin } from '../settings/origins.ts'
import type { Settings } from '../settings/readSettings.ts'
import { ownerOf } from './ownerOf.ts'
import type { AppUpdate } from './schemas.ts'

export async function updateApp(
  { tx, before }: Change,
  { appOrigins }: Settings,
  name: string,
  input: AppUpdate,
): Promise<void> {
  const app = found(before.apps.get(name), 'app')
  const { enabled, apiUrl, prefixes } = { ...app, ...input }
  if (apiUrl && apiUrl !== app.apiUrl && !isAllowedOrigin(appOrigins, apiUrl)) {
    throw new Refusal(400, `Add ${new URL(apiUrl).origin} to PORTICO_APP_ORIGINS first.`, 'apiUrl')
  }
  checkPrefixes(before, name, prefixes)
  await tx
    .updateTable('apps')
    .set({ enabled: Number(enabled), apiUrl, prefixes: JSON.stringify(prefixes) })
    .where('name', '=', name)
    .execute()
}

/** Its releases, nodes and their grants go with it. */
export async function deleteApp(change: Change, name: string): Promise<void> {
  const { tx, before } = change
  found(before.apps.get(name), 'app')
  const nodes = [...before.nodes.values()].filter(({ app }) => app === name)
  await releaseNodes(change, new Set(nodes.map(({ key }) => key)))
  await tx.deleteFrom('apps').where('name', '=', name).execute()
}

function checkPrefixes(snapshot: Snapshot, name: string, prefixes: string[]): void {
  for (const prefix of prefixes) {
    const owner = ownerOf(snapshot, prefix) ?? name
    if (owner !== name) throw new Refusal(409, `The app ${owner} owns “${prefix}”.`, 'prefixes')
  }
  for (const { key, app, code } of snapshot.nodes.values()) {
    if (app === name && code && ![name, ...prefixes].includes(prefixOf(code))) {
      throw new Refusal(409, `The node ${key} still has the code ${code}.`, 'prefixes')
    }
  }
}
