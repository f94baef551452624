import { isDeepStrictEqual } from 'node:util'
import type { Manifest } from '@portico/shared/contract'
import type { FastifyRequest } from 'fastify'
import { admit } from '../../access/actors/admit.ts'
import { takesTitle } from '../../access/model/loadApps.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { adoptManifest } from '../../apps/hosted/adoptManifest.ts'
import { readHostedApp } from '../../apps/hosted/readHostedApp.ts'
import { refuseSystem } from '../../apps/registry/releasableApp.ts'
import type { AppUpdate } from '../../apps/registry/schemas.ts'
import { deleteApp, insertApp, updateApp } from '../../apps/registry/writes.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { found, Refusal } from '../../platform/refusals/Refusal.ts'
import { atEntry, caughtUp, differingFrom, requireDistinct, withCode } from './entries.ts'
import type { AppEntry } from './schemas.ts'

/** But for `isolated` and `backend`, which a silent file leaves: it must not change trust unasked. */
const BLANK: Required<AppUpdate> = {
  enabled: true,
  apiUrl: null,
  apiTimeout: null,
  prefixes: [],
  props: {},
  lookups: false,
  isolated: false,
  origin: null,
  apiPath: null,
  css: null,
  hashRouter: false,
  openPages: [],
  backend: false,
}

/** Releases are not configuration: each team publishes its own. */
export function exportApps({ apps }: Snapshot): AppEntry[] {
  return [...apps.values()].map((app) => {
    const { name, entryUrl, format, title } = app
    const hosted = entryUrl && { entryUrl, ...(format === 'classic' && { format, title }) }
    const titled = app.givenTitle && takesTitle(app.manifest) && { title }
    return { name, ...hosted, ...titled, ...differingFrom(BLANK, app) }
  })
}

/** The manifests at new entry URLs, by app. No transaction should wait for another server. */
export async function readHostedApps(
  request: FastifyRequest,
  entries: AppEntry[] = [],
): Promise<Map<string, Manifest>> {
  const { snapshot, user } = request.actor
  const manifests = new Map<string, Manifest>()
  for (const [index, { name, entryUrl, format, title }] of entries.entries()) {
    const stored = snapshot.apps.get(name)
    if (!entryUrl || entryUrl === stored?.entryUrl) continue
    await atEntry(`apps.${index}`, name, async () => {
      refuseSystem(name)
      admit(snapshot, user, [stored ? 'system:app:publish' : 'system:app:add'])
      manifests.set(name, await readHostedApp(request, { name, entryUrl, format, title }))
    })
  }
  return manifests
}

export async function applyApps(
  first: Write,
  services: Services,
  entries: AppEntry[],
  { manifests, prune }: { manifests: Map<string, Manifest>; prune: boolean },
): Promise<void> {
  const names = entries.map(({ name }) => name)
  requireDistinct('apps', names)
  let write = first
  for (const name of prune ? first.before.apps.keys() : []) {
    if (['system', services.settings.backend?.app, ...names].includes(name)) continue
    await deleteApp(write, name)
    write = await caughtUp(write)
  }
  // All of them first, so that none can take another's name as a prefix.
  for (const [index, name] of names.entries()) {
    if (first.before.apps.has(name)) continue
    // At once, so that a caller who may only read cannot cause all this work.
    await atEntry('apps', name, () => withCode(first, 'system:app:add'))
    await atEntry(`apps.${index}`, name, () => insertApp(write, name))
  }
  write = await caughtUp(write)

  async function apply({ name, entryUrl, format, title, ...fields }: AppEntry): Promise<void> {
    const app = found(write.before.apps.get(name), 'app')
    if (app.version !== null && Boolean(entryUrl) !== Boolean(app.entryUrl)) {
      throw new Refusal(
        409,
        app.entryUrl
          ? message('config.hostedAt', { url: app.entryUrl })
          : message('config.storedHere'),
        'entryUrl',
      )
    }
    const input = { ...BLANK, isolated: app.isolated, backend: app.backend, ...fields }
    const isRetitled = takesTitle(app.manifest) && !isDeepStrictEqual(title, app.title)
    const titled = isRetitled && { title: title ?? null }
    await updateApp(write, services.settings, name, { ...input, ...titled })
    if (differingFrom(input, app).prefixes) write = await caughtUp(write)

    const manifest = manifests.get(name)
    if (!entryUrl || !manifest) return
    await adoptManifest({ ...write, services, author: write.actor }, app, entryUrl, manifest)
    write = await caughtUp(write)
  }

  for (const [index, entry] of entries.entries()) {
    await atEntry(`apps.${index}`, entry.name, () => apply(entry))
  }
}
