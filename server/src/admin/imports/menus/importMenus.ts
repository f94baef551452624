import { BLANK_SETTINGS, type AccessNode, type NodeSettings } from '@portico/shared/access'
import { admit, type Actor } from '../../../access/actors/admit.ts'
import { recordEvent } from '../../../access/audit/recordEvent.ts'
import type { Write } from '../../../access/store/openAccessStore.ts'
import { updateApp } from '../../../apps/registry/writes.ts'
import { checkPlaces } from '../../../organisation/menus/checkTree.ts'
import { editsOf, requireUnmarked } from '../../../organisation/menus/writes.ts'
import type { Services } from '../../../platform/http/Routes.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import { message } from '../../../platform/i18n/message.ts'
import { noSuch, Refusal } from '../../../platform/refusals/Refusal.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'
import { giveWay, inTurns } from '../../../platform/time/inTurns.ts'
import { describeChange } from '../../consequences/describeChange.ts'
import { createLog, type Log } from '../createLog.ts'
import { createReader } from '../createReader.ts'
import { Rejected } from '../Rejected.ts'
import { arrangeRows } from './arrangeRows.ts'
import type { MenuColumn, MenuTable } from './columns.ts'
import { entriesOf, everyEntry, type Entry } from './entriesOf.ts'
import { fitBareCodes, fitCodes } from './fitCodes.ts'
import { pageFitter } from './pageFitter.ts'
import { planNodes } from './planNodes.ts'
import { readMenuFile } from './readMenuFile.ts'
import type { ImportedNode, MenuImport, MenuImportQuery } from './schemas.ts'
import { sketchNodes } from './sketchNodes.ts'
import { recognise, SOURCE_NAMES } from './sources.ts'
import { translateRows } from './translateRows.ts'
import { withoutDeleted } from './withoutDeleted.ts'

const MAX_NODES = 20_000
const TRANSLATION_KEY = /^[a-z]+(\.[a-z]\w{3,})+$/i

/** Adds another system's menu to an app, whole or not at all, and granted to nobody. */
export async function importMenus(
  { db, access, settings }: Services,
  actor: Actor,
  file: Buffer,
  query: MenuImportQuery & { language: Language },
): Promise<MenuImport> {
  const table = await readMenuFile(file)
  const work = async (write: Write) => ({
    before: write.before,
    report: await importTable(write, settings, table, query),
  })
  const { result, after } = await access.changeModel(actor, work, { dryRun: query.dryRun })
  if (!query.dryRun) return result.report
  // A new page takes its path from whoever holds a wider one, such as a classic app's only page.
  const losses = await describeChange(db, actor, result.before, after)
  if (losses.length > 0 && result.report.counts.create > 0)
    losses.push(message('menuImport.grantToKeep'))
  return { ...result.report, losses: losses.map((line) => query.language.word(line)) }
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

  const log = await createLog(table, query.language)
  const reader = createReader({ sources: SOURCE_NAMES, recognised: recognise(table), query, log })
  const live = withoutDeleted(table.rows, log)
  const rows = translateRows({ ...table, rows: live }, reader)
  await giveWay()
  const entries = entriesOf(arrangeRows(rows, log, reader), log)
  const all = everyEntry(entries)
  limitNodes(all)
  noteOddities(table, all, log)
  fitBareCodes(all, app.name, reader)
  const { moved, clashes, newPrefixes } = fitCodes(write, all, query, log)
  await giveWay()
  const fitPage = pageFitter(app.manifest, all)
  const { frameOrigins } = settings
  const sketches = await sketchNodes(entries, { app: app.name, fitPage, moved, frameOrigins, log })
  await giveWay()
  const items = await planNodes(before, sketches, table, query, reader)

  await giveWay()
  const { create = [], update = [], keep = [] } = Object.groupBy(items, ({ action }) => action)
  if (update.length > 0) admit(before, actor.user, ['system:menu:edit'])
  const counts = { create: create.length, update: update.length, keep: keep.length }
  const report = {
    items: toShow(items, query.limit),
    ...log.findings(),
    reading: reader.reading(),
    counts,
    differing: items.filter(({ changes }) => changes.length > 0).length,
    deleted: table.rows.length - live.length,
    losses: [],
    clashes,
    newPrefixes,
  }
  if (log.status !== 200) throw new Rejected(log, report)

  const written = [...update, ...create].map((item) => ({
    ...{ ...BLANK_SETTINGS, widget: null, defaults: BLANK_SETTINGS },
    ...before.nodes.get(item.key),
    ...item,
  }))
  await giveWay()
  checkPlaces(before, written)
  if (newPrefixes.length > 0) {
    await updateApp(write, settings, app.name, { prefixes: [...app.prefixes, ...newPrefixes] })
  }
  for await (const batch of inTurns(written)) {
    await tx
      .insertInto('nodes')
      .values(batch.map(rowOf))
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet((eb) => ({ edits: eb.ref('excluded.edits') })),
      )
      .execute()
  }
  await recordEvent(tx, actor, { action: 'menu.import', target: app.name, details: counts })
  return report
}

/** A short list leaves out what stays as it is first, so that no change hides beyond its end. */
function toShow(items: ImportedNode[], limit = Infinity): ImportedNode[] {
  const rankOf = ({ action, changes }: ImportedNode) =>
    changes.length > 0 ? 0 : action === 'create' ? 1 : 2
  const shown = new Set(items.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, limit))
  return items.filter((item) => shown.has(item))
}

function noteOddities(table: MenuTable, entries: Entry[], log: Log<MenuColumn>): void {
  const keyed = entries.find(({ title }) => TRANSLATION_KEY.test(title))
  if (keyed) log.warn(keyed.row, 'title', message('menuImport.keyTitles', { title: keyed.title }))
  if (table.hasLooseCodes) log.warn(1, null, message('menuImport.looseCodes'))
}

/** Each further code of a row becomes a node, so the limit on rows does not bound them. */
function limitNodes(entries: Entry[]): void {
  const nodes = entries.reduce((sum, { codes }) => sum + Math.max(codes.length, 1), 0)
  if (nodes <= MAX_NODES) return
  const count = MAX_NODES.toLocaleString('en')
  throw new Refusal(413, message('menuImport.tooManyNodes', { count }))
}

function rowOf(node: AccessNode & { defaults: NodeSettings }) {
  const { key, type, app, defaults } = node
  return { key, type, app, defaults: '{}', edits: editsOf(node, defaults) }
}
