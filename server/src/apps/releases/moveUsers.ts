import type { Rollout } from '@portico/shared/contract'
import type { StoredApp } from '../../access/model/loadApps.ts'
import { findAudience } from '../../access/model/loadReleases.ts'
import { EVERYONE, unite } from '../../access/model/rollouts.ts'
import type { Change } from '../../access/store/openAccessStore.ts'
import type { Database } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { requireKnown } from '../../platform/refusals/requireKnown.ts'

/** As much of an app as says who gets which release. */
export type Standing = Pick<StoredApp, 'version' | 'staged' | 'earlier'>

/** `hold` stores a release and gives it to nobody. */
export type Target = 'everyone' | 'hold' | Rollout

export function targetOf({ hold, roles, percent }: Partial<Rollout> & { hold?: boolean }): Target {
  if (hold) return 'hold'
  return roles || percent ? { roles: roles ?? [], percent: percent ?? 0 } : 'everyone'
}

export function promoted(
  { before }: Change,
  app: StoredApp,
  version: string,
  to: Target,
): Standing {
  if (to === 'hold' || (to === 'everyone' && version === app.version)) return app
  if (to === 'everyone') {
    const earlier = [...app.earlier, app.version ?? []].flat().filter((old) => old !== version)
    return { version, staged: null, earlier }
  }
  requireKnown(before.roles, to.roles, 'role', 'roles')
  // The back end has granted a marked app's pages already.
  if (app.version === null && !app.backend) {
    throw new Refusal(409, message('releases.firstRelease'))
  }
  if (app.version === version)
    throw new Refusal(409, message('releases.alreadyLive', { app: app.name, version }))
  return { ...app, staged: { version, ...to } }
}

export function rolledBack({ version, staged, earlier }: StoredApp): Standing {
  if (staged) return { version, staged: null, earlier }
  return { version: earlier.at(-1) ?? null, staged: null, earlier: earlier.slice(0, -1) }
}

export async function moveUsers(tx: Database, app: StoredApp, next: Standing): Promise<void> {
  const { version, staged, earlier } = next
  const update = (version: string) =>
    tx.updateTable('releases').where((eb) => eb.and({ app: app.name, version }))

  async function give(version: string, to: Rollout): Promise<void> {
    const audience = JSON.stringify(unite(await findAudience(tx, app.name, version), to))
    await update(version).set({ audience, retiredAt: null }).execute()
  }

  for (const old of [app.version, app.staged?.version]) {
    if (old) await update(old).set({ retiredAt: new Date().toISOString() }).execute()
  }
  if (version) await give(version, EVERYONE)
  if (staged) await give(staged.version, staged)
  await tx
    .updateTable('apps')
    .set({
      version,
      staged: staged && JSON.stringify(staged),
      earlier: JSON.stringify(earlier),
    })
    .where('name', '=', app.name)
    .execute()
}
