import type { Snapshot } from '../../../access/model/loadSnapshot.ts'
import { isBackendUsername } from '../../../organisation/users/backendPeople.ts'
import { BLANK_PROFILE, type Profile } from '../../../organisation/users/rows.ts'
import type { User } from '../../../organisation/users/schemas.ts'
import { message } from '../../../platform/i18n/message.ts'
import { REQUIRED } from '../../../platform/schemas/issues.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'
import { cleanCell } from '../../../platform/sheets/cells.ts'
import type { TableRow } from '../../../platform/sheets/readTable.ts'
import type { Log } from '../createLog.ts'
import type { UserColumn } from './columns.ts'
import { fieldsOf } from './fieldsOf.ts'
import { keyOf, type Stored } from './findStored.ts'
import type { DepartmentIndex } from './indexDepartments.ts'
import { placeKeyOf, type Place } from './placeDepartments.ts'
import { roleFinder } from './roleFinder.ts'
import type { Vocabulary } from './vocabulary.ts'

export interface PlannedUser {
  row: number
  profile: Profile
  stored: User | undefined
  /** The fields in which the row differs from the stored user. */
  changes: (keyof Profile)[]
  passwordHash: string | null
}

interface Context {
  settings: Settings
  snapshot: Snapshot
  departments: DepartmentIndex
  places: Map<string, Place>
  stored: Stored
  vocabulary: Vocabulary
  log: Log<UserColumn>
}

const EDITABLE = [
  'name',
  'email',
  'phone',
  'enabled',
  'departmentId',
  'roles',
  'externalId',
] as const

/** Returns a function that works out the user whom a row describes, and logs what is wrong. */
export function userPlanner(
  context: Context,
): (row: TableRow<UserColumn>) => PlannedUser | undefined {
  const { settings, snapshot, departments, places, vocabulary, log } = context
  const findRoles = roleFinder(snapshot, vocabulary.languages)
  const firstRows = { username: new Map<string, number>(), externalId: new Map<string, number>() }
  const firstHashes = new Map<string, number>()

  function requireFirst(row: number, key: keyof typeof firstRows, value: string): void {
    const first = firstRows[key].get(value)
    if (first === undefined) firstRows[key].set(value, row)
    else log.error(row, key, message('userImport.repeats', { first }))
  }

  function departmentOf({ row, values }: TableRow<UserColumn>, now: number | null): number | null {
    const { department: path, departmentExternalId: externalId = '' } = values
    if (!path && !externalId)
      return (path ?? values.departmentExternalId) === undefined ? now : null
    if (!externalId && path === departments.pathOf(now)) return now
    const place = places.get(placeKeyOf(values)) ?? now
    if (place === null || typeof place === 'number') return place
    log.error(row, path ? 'department' : 'departmentExternalId', place)
    return now
  }

  /** Hashes are salted, so two that are equal were copied: such as a system's default password. */
  function warnIfShared(row: number, passwordHash: string): void {
    const first = firstHashes.get(passwordHash)
    if (first === undefined) firstHashes.set(passwordHash, row)
    else log.warn(row, 'passwordHash', message('userImport.sharedPassword', { first }))
  }

  /** The back end has these two, and holds them to no rule of the portal's. */
  function withoutNames(source: TableRow<UserColumn>, stored: User): TableRow<UserColumn> {
    const { username, name, ...values } = source.values
    if (name !== undefined && name !== textOf(stored.name)) {
      log.warn(source.row, 'name', message('userImport.keepsName'))
    }
    return { ...source, values }
  }

  return (source) => {
    const { row, values } = source
    const { username = '', externalId, passwordHash } = values
    const stored = context.stored.users.get(keyOf(username))
    if (!stored && isBackendUsername(settings, username)) {
      log.error(row, 'username', message('userImport.notYetHere'))
      return undefined
    }
    const profile: Profile = {
      ...BLANK_PROFILE,
      username,
      name: '',
      ...stored,
      ...fieldsOf(stored?.backend ? withoutNames(source, stored) : source, vocabulary, log),
    }
    profile.username = stored?.username ?? username
    profile.departmentId = departmentOf(source, profile.departmentId)

    const roles = values.roles === undefined ? profile.roles : findRoles(values.roles)
    if (Array.isArray(roles)) profile.roles = roles
    else log.error(row, 'roles', roles)

    if (!profile.name) log.error(row, 'name', REQUIRED)
    requireFirst(row, 'username', keyOf(username))
    if (externalId) {
      requireFirst(row, 'externalId', externalId)
      const owner = context.stored.owners.get(externalId)
      if (owner !== undefined && owner !== stored?.id)
        log.error(row, 'externalId', message('users.externalIdTaken'))
    }
    if (stored && passwordHash) log.warn(row, 'passwordHash', message('userImport.keepsPassword'))
    if (log.hasErrors(row)) return undefined
    if (!stored && passwordHash) warnIfShared(row, passwordHash)

    const changes = stored
      ? EDITABLE.filter((key) => textOf(stored[key]) !== textOf(profile[key]))
      : []
    return { row, profile, stored, changes, passwordHash: passwordHash || null }
  }
}

/** Through the same cleaning as a cell, so that an exported user comes back unchanged. */
function textOf(value: Profile[keyof Profile]): string {
  return Array.isArray(value) ? value.toSorted().join() : cleanCell(String(value ?? ''))
}
