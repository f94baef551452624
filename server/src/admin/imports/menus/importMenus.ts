import { BLANK_SETTINGS } from '@portico/shared/access'
import { admit, type Actor } from '../../../access/actors/admit.ts'
import { recordEvent } from '../../../access/audit/recordEvent.ts'
import type { Write } from '../../../access/store/openAccessStore.ts'
import { updateApp } from '../../../apps/registry/writes.ts'
import { checkTree } from '../../../organisation/menus/checkTree.ts'
import { requireUnmarked } from '../../../organisation/menus/writes.ts'
import type { Services } from '../../../platform/http/Routes.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import { message } from '../../../platform/i18n/message.ts'
import { noSuch, Refusal } from '../../../platform/refusals/Refusal.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'
import { createLog } from '../createLog.ts'
import { inTurns } from '../inTurns.ts'
import { Rejected } from '../Rejected.ts'
import { arrangeRows } from './arrangeRows.ts'
import { entriesOf, everyEntry, type Entry } from './entriesOf.ts'
import { fitCodes } from './fitCodes.ts'
import { pageFitter } from './pageFitter.ts'
import { planNodes } from './planNodes.ts'
import { readMenuFile, type MenuTable } from './readMenuFile.ts'
import type { ImportedNode, MenuImport, MenuImportQuery } from './schemas.ts'

const MAX_NODES = 20_000

/** Adds another system's menu to an app, whole or not at all, and granted to nobody. */
export async function importMenus(
  { access, settings }: Services,
  actor: Actor,
  file: Buffer,
  query: MenuImportQuery & { language: Language },
): Promise<MenuImport> {
  const table = await readMenuFile(file)
  const work = (write: Write) => importTable(write, settings, table, query)
  return (await access.changeModel(actor, work, { dryRun: query.dryRun })).result
}

async function importTable(
  write: Write,
  settings: Settings,
  table: MenuTable,
  query: MenuImportQuery & { language: Language },
): Promise<MenuImport> {
  const { tx, before, actor } = write
  admit(before, actor.user, ['system:menu:add'])
  const app = before.apps.get(query.app)
  if (!app) throw new Refusal(400, noSuch('app', query.app), 'app')
  requireUnmarked(before, app.name, 'app')

  const log = createLog(table, query.language)
  const entries = entriesOf(arrangeRows(table.rows, log), log)
  const all = everyEntry(entries)
  limitNodes(all)
  const { moved, clashes, newPrefixes } = fitCodes(write, all, query, log)
  const fitPage = pageFitter(app.manifest, all)
  const { frameOrigins } = settings
  const items = planNodes(before, entries, { app: app.name, fitPage, moved, frameOrigins, log })

  const fresh = items.filter(({ action }) => action === 'create')
  const counts = { create: fresh.length, keep: items.length - fresh.length }
  const report = {
    items: items.slice(0, query.limit),
    ...log.findings(),
    counts,
    clashes,
    newPrefixes,
  }
  if (log.status !== 200) throw new Rejected(log, report)

  const nodes = fresh.map((node) => ({ ...BLANK_SETTINGS, ...node, widget: null }))
  checkTree([...before.nodes.values(), ...nodes])
  if (newPrefixes.length > 0) {
    await updateApp(write, settings, app.name, { prefixes: [...app.prefixes, ...newPrefixes] })
  }
  for await (const batch of inTurns(fresh)) {
    await tx.insertInto('nodes').values(batch.map(rowOf)).execute()
  }
  await recordEvent(tx, actor, { action: 'menu.import', target: app.name, details: counts })
  return report
}

/** Each further code of a row becomes a node, so the limit on rows does not bound them. */
function limitNodes(entries: Entry[]): void {
  const nodes = entries.reduce((sum, { codes }) => sum + Math.max(codes.length, 1), 0)
  if (nodes <= MAX_NODES) return
  const count = MAX_NODES.toLocaleString('en')
  throw new Refusal(413, message('menuImport.tooManyNodes', { count }))
}

function rowOf({ key, type, app, row, action, depth, dormant, ...edits }: ImportedNode) {
  return { key, type, app, defaults: '{}', edits: JSON.stringify(edits) }
}
