import type { Actor } from '../../../access/actors/admit.ts'
import { recordEvent } from '../../../access/audit/recordEvent.ts'
import { snapshotIn } from '../../../access/store/noteWrites.ts'
import type { Write } from '../../../access/store/openAccessStore.ts'
import { invite, type Invitee } from '../../../organisation/users/links.ts'
import { insertUsers, saveUser } from '../../../organisation/users/rows.ts'
import type { Database } from '../../../platform/database/tables.ts'
import type { Services } from '../../../platform/http/Routes.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import { message } from '../../../platform/i18n/message.ts'
import { Refusal } from '../../../platform/refusals/Refusal.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'
import type { Table } from '../../../platform/sheets/readTable.ts'
import { giveWay, inTurns, mapInTurns } from '../../../platform/time/inTurns.ts'
import type { OnProgress } from '../answerImport.ts'
import { createLog } from '../createLog.ts'
import { createReader } from '../createReader.ts'
import { Rejected } from '../Rejected.ts'
import type { UserColumn } from './columns.ts'
import { isDeleted, rowsToDisable } from './deletedRows.ts'
import { findStored, type Stored } from './findStored.ts'
import { indexDepartments } from './indexDepartments.ts'
import { placeDepartments, sharedNamesIn } from './placeDepartments.ts'
import { readUserFile } from './readUserFile.ts'
import { actionOf, itemOf, lossesOf } from './report.ts'
import { rightsChecker } from './rightsChecker.ts'
import type { UserImport, UserImportQuery } from './schemas.ts'
import { settleDepartmentIds } from './settleDepartmentIds.ts'
import { recognise, SOURCE_NAMES } from './sources.ts'
import { hasNumericStatus, translateRows } from './translateRows.ts'
import { userPlanner, type PlannedUser } from './userPlanner.ts'
import { vocabularyOf, type Vocabulary } from './vocabulary.ts'

interface Options extends UserImportQuery {
  language: Language
  /** Where the activation links lead. Without it, none are made. */
  origin: string | undefined
  onProgress: OnProgress
}

/** Stores every row of a file or none. A dry run does all the same work, and then undoes it. */
export async function importUsers(
  { db, access, languages, settings }: Services,
  actor: Actor,
  file: Buffer,
  options: Options,
): Promise<UserImport> {
  const vocabulary = vocabularyOf(languages.all)
  const table = await readUserFile(file, vocabulary, options.onProgress)
  // The store must know beforehand which users to watch.
  const mayChange = options.update || table.headings.deleted || table.headings.deletedAt
  const users = mayChange ? idsOf(await findStored(db, table.rows)) : []

  async function work(write: Write): Promise<UserImport> {
    const stored = await findStored(write.tx, table.rows)
    const watched = new Set(users)
    if (mayChange && idsOf(stored).some((id) => !watched.has(id))) {
      throw new Refusal(409, message('userImport.justAdded'))
    }
    return importTable(write, settings, table, stored, vocabulary, options)
  }

  const { dryRun } = options
  const { result } = await access.changeModel(actor, work, { users, dryRun })
  return dryRun ? { ...result, invitations: [] } : result
}

async function importTable(
  write: Write,
  settings: Settings,
  table: Table<UserColumn>,
  stored: Stored,
  vocabulary: Vocabulary,
  options: Options,
): Promise<UserImport> {
  const { language, limit, update, createDepartments, origin, onProgress } = options
  const { tx, before, actor } = write
  const log = await createLog(table, language)
  const recognised = recognise(table)
  const answers = options.answers ?? (hasNumericStatus(table.rows) ? '' : undefined)
  const query = { ...options, answers }
  const reader = createReader({ sources: SOURCE_NAMES, recognised, query, log })
  const { deleted = [], live = [] } = Object.groupBy(table.rows, (row) =>
    isDeleted(row, log) ? 'deleted' : 'live',
  )
  const leavers = new Set(await rowsToDisable({ deleted, live }, { write, stored, reader, update }))
  const rows = [...(await translateRows(live, reader, log)), ...leavers]
  await settleDepartmentIds(rows, before, reader)
  const places = await placeDepartments(write, rows, createDepartments, language)
  // A scope such as “own department and below” takes in the new departments.
  const snapshot = await snapshotIn(write)
  const departments = await indexDepartments(snapshot)
  const plan = userPlanner({ settings, snapshot, departments, places, stored, vocabulary, log })
  const checkRights = rightsChecker(snapshot, actor, log)

  const users: PlannedUser[] = []
  const counts = { create: 0, update: 0, keep: 0 }
  const checked = (done: number, total: number) => onProgress({ stage: 'checking', done, total })
  for await (const batch of inTurns(rows, checked)) {
    for (const row of batch) {
      await giveWay()
      const user = plan(row)
      if (!user) continue
      checkRights(user, update || leavers.has(row))
      if (log.hasErrors(user.row)) continue
      users.push(user)
      counts[actionOf(user)]++
    }
  }

  // Last, so that they crowd out no other note.
  for (const { row } of deleted) log.warn(row, null, message('userImport.deleted'))

  const made = [...snapshot.departments.keys()].filter((id) => !before.departments.has(id))
  // The portal's own export gives a top department by its bare name.
  const isAsExported = (name: string, id: number) =>
    reader.source === 'other' &&
    table.ignored.length === 0 &&
    before.departments.has(id) &&
    departments.pathOf(id) === name
  const report: UserImport = {
    items: await mapInTurns(users.slice(0, limit), (user) => itemOf(user, departments)),
    ...log.findings(),
    reading: reader.reading(),
    counts,
    deleted: deleted.length,
    losses: lossesOf(users, actor.user.id),
    unsureDepartments: await sharedNamesIn(rows, places, isAsExported),
    newDepartments: made.flatMap((id) => departments.pathOf(id) ?? []).sort(),
    invitations: [],
  }
  if (log.status !== 200) throw new Rejected(log, report)

  const saved = (done: number, total: number) => onProgress({ stage: 'saving', done, total })
  for await (const batch of inTurns(users, saved)) {
    const invitees = await saveUsers(tx, batch)
    if (origin) report.invitations.push(...(await invite(tx, invitees, origin, actor.user.id)))
  }
  onProgress({ stage: 'recording', done: users.length, total: null })
  await recordEvent(tx, actor, { action: 'user.import', details: counts })
  return report
}

function idsOf({ users }: Stored): number[] {
  return Array.from(users.values(), ({ id }) => id)
}

/** Stores one batch, and returns its new, enabled users who bring no password. */
async function saveUsers(tx: Database, users: readonly PlannedUser[]): Promise<Invitee[]> {
  for (const { stored, profile, changes } of users) {
    if (stored && changes.length > 0) await saveUser(tx, stored.id, profile)
  }
  const fresh = users.filter(({ stored }) => !stored)
  return (await insertUsers(tx, fresh))
    .filter(({ passwordHash, profile }) => passwordHash === null && profile.enabled)
    .map(({ id, profile }) => ({ ...profile, id }))
}
