import { childrenBy } from '@portico/shared/access'
import { message } from '../../../platform/i18n/message.ts'
import { giveWay, inTurns } from '../../../platform/time/inTurns.ts'
import type { Log } from '../createLog.ts'
import type { Reader } from '../createReader.ts'
import type { UserColumn, UserRow } from './columns.ts'
import { namesIn } from './indexDepartments.ts'
import { SOURCES, type SourceId } from './sources.ts'

export type UserReader = Reader<UserColumn, SourceId>

const MAX_TENANTS = 30
const DIGITS = /^\d+$/

/** Restates another system's rows in the portal's terms. It changes them in place, as they are many. */
export async function translateRows(
  all: UserRow[],
  reader: UserReader,
  log: Log<UserColumn>,
): Promise<UserRow[]> {
  const rows = ofOneTenant(all, reader)
  const areHeldBack = mayHideDeleted(rows, reader)
  for await (const batch of inTurns(rows)) {
    for (const row of batch) {
      translateStatus(row, reader)
      if (areHeldBack) row.values.enabled = 'false'
    }
  }
  dropSaltedHashes(rows, reader, log)
  await giveWay()
  partByLeader(rows, reader)
  return rows
}

/** 0.1.0 refused such a table, so no script relies on how its other doubts are settled. */
export function hasNumericStatus(rows: UserRow[]): boolean {
  return rows.some(({ values }) => DIGITS.test(values.status ?? ''))
}

function translateStatus({ row, values }: UserRow, reader: UserReader): void {
  const { status: digit = '' } = values
  if (!DIGITS.test(digit)) return
  const known: Record<string, boolean> | undefined = SOURCES[reader.source].statuses
  if (known) {
    values.status = String(known[digit] ?? digit)
    return
  }
  const active = reader.ask({
    id: 'status',
    row,
    column: 'status',
    text: message('userImport.ask.status'),
    choices: { 0: message('userImport.ask.zeroActive'), 1: message('userImport.ask.oneActive') },
  })
  values.status = String(digit === String(active))
}

/** One table holds all the customers of a ruoyi-vue-pro, and a portal is one organisation's. */
function ofOneTenant(rows: UserRow[], reader: UserReader): UserRow[] {
  if (reader.source !== 'yudao') return rows
  const tenants = [...childrenBy(rows, ({ values }) => values.tenant ?? '')]
  const offered = tenants.filter(([id]) => DIGITS.test(id)).slice(0, MAX_TENANTS)
  if (offered.length < 2) return rows
  const choices = offered.map(([id, { length: count }]) => {
    return [id, message('userImport.ask.oneTenant', { id, count })] as const
  })
  const answer = reader.ask<string>({
    id: 'tenant',
    row: tenants[1]?.[1][0]?.row ?? 0,
    column: 'tenant',
    text: message('userImport.ask.tenant', { count: tenants.length }),
    choices: { ...Object.fromEntries(choices), all: message('userImport.ask.allTenants') },
    assumed: 'all',
  })
  return rows.filter(({ values }) => answer === 'all' || values.tenant === answer)
}

/** A table whose flag was left out, or lost on its way through a spreadsheet, still has its deleted rows. */
function mayHideDeleted(rows: UserRow[], reader: UserReader): boolean {
  if (reader.source === 'other' || rows.some(({ values }) => values.deleted)) return false
  const raw = rows.find(({ values }) => DIGITS.test(values.status ?? ''))
  if (!raw) return false
  const answer = reader.ask({
    id: 'deleted',
    row: raw.row,
    column: null,
    text: message('userImport.ask.noFlag', { source: SOURCES[reader.source].name }),
    choices: {
      none: message('userImport.ask.noneDeleted'),
      unknown: message('userImport.ask.allDisabled'),
    },
  })
  return answer !== 'none'
}

function dropSaltedHashes(rows: UserRow[], { source }: UserReader, log: Log<UserColumn>): void {
  if (source !== 'jeecg') return
  const salted = rows.filter(({ values }) => /^[^$]/.test(values.passwordHash ?? ''))
  if (salted[0]) log.warn(salted[0].row, 'passwordHash', message('userImport.jeecgPasswords'))
  for (const { values } of salted) values.passwordHash = ''
}

/** RuoYi's export has no department's id or parent. Two heads are its only sign of two departments. */
function partByLeader(rows: UserRow[], reader: UserReader): void {
  const led = rows.filter(({ values }) => values.department && !values.departmentExternalId)
  for (const [name = '', members] of childrenBy(led, ({ values }) => values.department)) {
    const leader = members[0]?.values.departmentLeader
    const other = members.find(({ values }) => values.departmentLeader !== leader)
    if (!other) continue
    const heads = new Set(members.flatMap(({ values }) => values.departmentLeader || []))
    const answer = reader.ask({
      id: 'namesakes',
      row: other.row,
      column: 'department',
      text: message('userImport.ask.namesakes', { name }),
      choices: {
        apart: message('userImport.ask.apart'),
        together: message('userImport.ask.together'),
      },
      assumed: heads.size < 2 || namesIn(name).length > 1 ? 'together' : undefined,
    })
    if (answer === 'together') continue
    for (const { values } of members) {
      if (values.departmentLeader) values.department = `${name} (${values.departmentLeader})`
    }
  }
}
