import type { Actor } from '../../../access/actors/admit.ts'
import { recordEvent } from '../../../access/audit/recordEvent.ts'
import { loadSnapshot } from '../../../access/model/loadSnapshot.ts'
import type { Write } from '../../../access/store/openAccessStore.ts'
import { invite, type Invitee } from '../../../organisation/users/links.ts'
import { insertUsers, saveUser } from '../../../organisation/users/rows.ts'
import type { Database } from '../../../platform/database/tables.ts'
import type { Services } from '../../../platform/http/Routes.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import { message } from '../../../platform/i18n/message.ts'
import { Refusal } from '../../../platform/refusals/Refusal.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'
import { readTable, type Table } from '../../../platform/sheets/readTable.ts'
import type { OnProgress } from '../answerImport.ts'
import { createLog } from '../createLog.ts'
import { inTurns } from '../inTurns.ts'
import { Rejected } from '../Rejected.ts'
import type { UserColumn } from './columns.ts'
import { findStored, type Stored } from './findStored.ts'
import { indexDepartments, type DepartmentIndex } from './indexDepartments.ts'
import { placeDepartments } from './placeDepartments.ts'
import { rightsChecker } from './rightsChecker.ts'
import type { ImportedUser, UserImport, UserImportQuery } from './schemas.ts'
import { userPlanner, type PlannedUser } from './userPlanner.ts'
import { vocabularyOf, type Vocabulary } from './vocabulary.ts'

const MAX_ROWS = 200_000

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
  const table = await readTable(file, {
    columns: vocabulary.columns,
    required: 'username',
    maxRows: MAX_ROWS,
    onRow: (done) =>
      done % 1000 === 0 && options.onProgress({ stage: 'reading', done, total: null }),
  })
  // The store must know beforehand which users to watch.
  const users = options.update ? idsOf(await findStored(db, table.rows)) : []

  async function work(write: Write): Promise<UserImport> {
    const stored = await findStored(write.tx, table.rows)
    const watched = new Set(users)
    if (options.update && idsOf(stored).some((id) => !watched.has(id))) {
      throw new Refusal(409, message('userImport.justAdded'))
    }
    return importTable(write, settings, table, stored, vocabulary, options)
  }

  const { dryRun, createDepartments } = options
  const { result } = createDepartments
    ? await access.changeModel(actor, work, { users, dryRun })
    : await access.changeUsers(actor, users, work, { dryRun })
  return dryRun ? { ...result, invitations: [] } : result
}

async function importTable(
  write: Write,
  settings: Settings,
  table: Table<UserColumn>,
  stored: Stored,
  vocabulary: Vocabulary,
  { language, limit, update, createDepartments, origin, onProgress }: Options,
): Promise<UserImport> {
  const { tx, before, actor } = write
  const log = createLog(table, language)
  const paths = table.rows.flatMap(({ values }) => values.department || [])
  const places = await placeDepartments(write, paths, createDepartments)
  // A scope such as “own department and below” takes in the new departments.
  const snapshot = createDepartments ? await loadSnapshot(tx, before.revision) : before
  const departments = indexDepartments(snapshot)
  const plan = userPlanner({ settings, snapshot, departments, places, stored, vocabulary, log })
  const checkRights = rightsChecker(snapshot, actor.user, update, log)

  const users: PlannedUser[] = []
  const counts = { create: 0, update: 0, keep: 0 }
  const checked = (done: number, total: number) => onProgress({ stage: 'checking', done, total })
  for await (const batch of inTurns(table.rows, checked)) {
    for (const user of batch.flatMap((row) => plan(row) ?? [])) {
      checkRights(user)
      if (log.hasErrors(user.row)) continue
      users.push(user)
      counts[actionOf(user)]++
    }
  }

  const made = [...snapshot.departments.keys()].filter((id) => !before.departments.has(id))
  const report: UserImport = {
    items: users.slice(0, limit).map((user) => itemOf(user, departments)),
    ...log.findings(),
    counts,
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

function actionOf({ stored, changes }: PlannedUser): ImportedUser['action'] {
  return stored ? (changes.length > 0 ? 'update' : 'keep') : 'create'
}

function itemOf(user: PlannedUser, departments: DepartmentIndex): ImportedUser {
  const { username, name, email, phone, enabled, departmentId, roles, externalId } = user.profile
  return {
    row: user.row,
    action: actionOf(user),
    ...{ username, name, email, phone, enabled, roles, externalId },
    department: departments.pathOf(departmentId),
    changes: user.changes.map((field) => (field === 'departmentId' ? 'department' : field)),
  }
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
