import {
  ancestorsOf,
  differing,
  escalationSteps,
  type AccessNode,
  type HolderChange,
} from '@portico/shared/access'
import { ADMIN_ROLE } from '@portico/shared/contract'
import type { Database } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { runInTurns } from '../../platform/time/inTurns.ts'
import type { Actor } from '../actors/admit.ts'
import type { Account } from '../model/accounts.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'
import { keepIsolation } from './keepIsolation.ts'
import { notHeld } from './notHeld.ts'
import { keepSecondFactors } from './secondFactor.ts'

/** Without these, nobody could undo a mistake. */
const VITAL_CODE = /^system:(menu|role|app):/
const MAX_DEPTH = 64

/** What must hold after any user's write. It runs in the write's transaction, so it can undo it. */
export async function guardWrite(
  tx: Database,
  settings: Settings,
  actor: Actor,
  after: Snapshot,
  changes: readonly HolderChange[],
): Promise<void> {
  const { user, snapshot: before } = actor
  const write = { before: before.access, after: after.access, actor: user, changes }
  const excess = await runInTurns(escalationSteps(write))
  if (excess) throw new Refusal(403, notHeld(excess, after))
  keepSecondFactors(settings, actor, after, changes)
  if (after.access !== before.access) {
    keepConsole(before, after)
    for (const app of after.apps.values()) keepIsolation(user, before.apps.get(app.name), app)
    if (settings.sso?.departmentClaim) keepExternalIds(user, before, after)
    if (settings.backend) keepBackendApp(after, settings.backend.app)
    limitDepth(before, after)
  }
  if (changes.some(({ before }) => before.enabled && before.roles.includes(ADMIN_ROLE))) {
    await keepAnAdmin(tx)
  }
}

const isVital = ({ code }: AccessNode): boolean => code !== null && VITAL_CODE.test(code)

function keepConsole(before: Snapshot, after: Snapshot): void {
  if (before.lists.nodes === after.lists.nodes && before.lists.apps === after.lists.apps) return
  const keys = before.access.nodesBy(isVital, true).map(({ key }) => key)
  const kept = new Map(after.access.usableAmong(keys).map(({ key, code }) => [key, code]))
  for (const { key, code } of before.access.usableAmong(keys)) {
    if (before.nodes.get(key)?.declared && kept.get(key) !== code) {
      throw new Refusal(409, message('access.vital', { code }))
    }
  }
}

function keepBackendApp({ apps }: Snapshot, app: string): void {
  if (!apps.get(app)?.backend) throw new Refusal(409, message('backend.ownApp', { app }), 'backend')
}

async function keepAnAdmin(tx: Database): Promise<void> {
  const admin = await tx
    .selectFrom('userRoles')
    .innerJoin('users', 'users.id', 'userId')
    .select('id')
    .where('role', '=', ADMIN_ROLE)
    .where('enabled', '=', 1)
    .limit(1)
    .executeTakeFirst()
  if (!admin) throw new Refusal(409, message('access.lastAdmin'))
}

/**
 * For a portal whose provider places users by these ids. Changing one moves people at their next
 * sign-in, so no check on gains can tell today whom it gives what.
 */
function keepExternalIds(user: Account, before: Snapshot, after: Snapshot): void {
  if (user.roles.includes(ADMIN_ROLE)) return
  for (const { id, externalId } of differing(before.lists.departments, after.lists.departments)
    .come) {
    if (externalId !== (before.departments.get(id)?.externalId ?? null)) {
      throw new Refusal(403, message('access.externalIdPlaces'), 'externalId')
    }
  }
}

/** After a write, so that it holds for moves, imports and configuration files alike. */
function limitDepth(before: Snapshot, { lists, departments, access }: Snapshot): void {
  for (const { id, parentId } of differing(before.lists.departments, lists.departments).come) {
    const was = before.departments.get(id)
    if (was?.parentId === parentId) continue
    const depthOf = (of: number) => ancestorsOf(of, (at) => departments.get(at)?.parentId).length
    if ((was ? access.withBelow(id) : [id]).some((one) => depthOf(one) >= MAX_DEPTH)) {
      throw new Refusal(400, message('access.tooDeep', { max: MAX_DEPTH }), 'parentId')
    }
  }
}
