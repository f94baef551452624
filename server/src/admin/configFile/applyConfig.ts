import type { Manifest } from '@portico/shared/contract'
import type { FastifyRequest } from 'fastify'
import { admit, type Actor } from '../../access/actors/admit.ts'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { modelEvents } from '../../access/store/modelEvents.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import type { Services } from '../../platform/http/Routes.ts'
import type { Language } from '../../platform/i18n/language.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import { message, type Message } from '../../platform/i18n/message.ts'
import { applyMenus } from './applyMenus.ts'
import { applyApps, readHostedApps } from './apps.ts'
import { applyDepartments, pruneDepartments } from './departments.ts'
import { atEntry, caughtUp } from './entries.ts'
import { nodeKeys } from './nodeKeys.ts'
import { applyRoles } from './roles.ts'
import type { ApplyOptions, Config, ConfigReport } from './schemas.ts'
import { SECTIONS } from './sections.ts'

const RIGHTS = { create: 'add', update: 'edit', delete: 'delete' } as const

export async function applyConfig(
  request: FastifyRequest,
  config: Config,
  { dryRun, prune }: ApplyOptions,
): Promise<ConfigReport> {
  const { actor, server } = request
  const { access } = server.services
  // A report shows stored values.
  for (const { name, resource } of SECTIONS) {
    if (config[name]) admit(actor.snapshot, actor.user, [`system:${resource}:list`])
  }
  const manifests = await readHostedApps(request, config.apps)
  const options = { manifests, prune, language: languageOf(request) }
  const work = (write: Write) => applyAll(write, server.services, config, options)

  // A file that changes nothing leaves no trace: not even the revision moves.
  const { result } = await access.changeModel(actor, work, { dryRun: true })
  if (dryRun || result.changes.length === 0) return result
  return (await access.changeModel(actor, work)).result
}

async function applyAll(
  first: Write,
  services: Services,
  { apps, departments, menus, roles }: Config,
  {
    manifests,
    prune,
    language,
  }: { manifests: Map<string, Manifest>; prune: boolean; language: Language },
): Promise<ConfigReport> {
  let write = first
  async function step<Result>(work: Promise<Result>): Promise<Result> {
    const result = await work
    write = await caughtUp(write)
    return result
  }

  if (apps) await step(applyApps(write, services, apps, { manifests, prune }))
  const listed = departments && (await step(applyDepartments(write, departments)))
  const keyOf = nodeKeys(write.before, menus ?? [])
  if (menus) await step(applyMenus(write, services.settings, menus, { keyOf, prune }))
  if (roles) await step(applyRoles(write, roles, { keyOf, prune }))
  // Last, when the roles have let go of them.
  if (listed && prune) await step(pruneDepartments(write, listed))

  const { tx, before, actor } = first
  const changes = await modelEvents(before, write.before)
  await requireCodes(actor, changes)
  await recordEvent(tx, actor, { action: 'config.apply', details: { changes: changes.length } })
  const keys = (menus ?? []).map(({ key }) => keyOf(key))
  const erased = (menus ?? []).flatMap(({ key, code }) => (code === null ? keyOf(key) : []))
  const warnings = [...dormancyOf(write.before, keys), ...keptCodesOf(write.before, erased)]
  return { changes, warnings: warnings.map((warning) => language.word(warning)) }
}

/** By what changed, so a file may list things that its caller can only read. */
async function requireCodes({ snapshot, user }: Actor, changes: ConfigReport['changes']) {
  for (const { name, thing, resource } of SECTIONS) {
    for (const [verb, right] of Object.entries(RIGHTS)) {
      const change = changes.find(({ action }) => action === `${thing}.${verb}`)
      if (!change) continue
      await atEntry(name, change.target, () =>
        admit(snapshot, user, [`system:${resource}:${right}`]),
      )
    }
  }
}

function dormancyOf({ nodes }: Snapshot, keys: string[]): Message[] {
  const dormant = keys.flatMap((key) => nodes.get(key) ?? []).filter((node) => node.dormant)
  return [...Map.groupBy(dormant, ({ app }) => app)].map(([app, { length }]) =>
    message(length === 1 ? 'config.dormantOne' : 'config.dormant', { app, count: length }),
  )
}

function keptCodesOf({ nodes }: Snapshot, keys: string[]): Message[] {
  return keys.flatMap((key) => {
    const code = nodes.get(key)?.code
    return code ? message('config.codeKept', { key, code }) : []
  })
}
