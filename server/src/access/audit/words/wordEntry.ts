import { listed, message, type Phrase } from '../../../platform/i18n/message.ts'
import { OF_APPS } from '../names/modelNames.ts'
import type { AuditEntry, ChangeRow, StoredEntry, WordedEntry } from '../entries/schemas.ts'
import { itemsOf, type Item, type Reading } from './itemsOf.ts'
import { vocabularyOf } from './vocabulary.ts'

/** The kinds of entry whose target is a user name. */
const OF_USERS = ['user', 'session', 'sso', 'secondFactor', 'backendRights']
/** What the summary of a new or deleted record tells. */
const TELLING = ['roles', 'department', 'nodes']
const MAX_SUMMED = 3

/** The names of who acted and of whom the entry is about, where the reader may know them. */
interface People {
  author: string | undefined
  owner: string | undefined
}

export function wordEntry(reading: Reading, entry: StoredEntry, people: People): WordedEntry {
  const { id, at, action, address, username, viaText, reasonText, details } = entry
  const { word } = reading.language
  const vocabulary = vocabularyOf(reading.language)
  const changes = changesOf(reading, entry)
  const facts = Object.entries({ ...details, reason: reasonText }).flatMap(([field, value]) => {
    const values = itemsOf(reading, field, value).map(({ text }) => text)
    return values.length > 0 ? { field: vocabulary.field(field), values } : []
  })
  const [status] = itemsOf(reading, 'status', details?.['status'])
  const isUpdate = entry.before && entry.after
  const told = changes.filter(({ key }) => isUpdate || TELLING.includes(key))
  const outcome = reasonText ?? status?.text
  const nobody = word(message(address ? 'audit.visitor' : 'audit.operator'))
  return {
    ...{ id, at, action, address, facts, changes },
    event: vocabulary.event(action),
    who: username ? personOf(people.author, username) : (viaText ?? nobody),
    via: (username && viaText) || null,
    target: targetOf(reading, entry, people.owner),
    summary: outcome ? [outcome] : told.map((row) => word(summaryOf(row, Boolean(isUpdate)))),
  }
}

function personOf(name: string | undefined, username: string): string {
  return name && name !== username ? `${name} (${username})` : username
}

function targetOf({ thing, nameOf }: Reading, entry: AuditEntry, owner?: string): string | null {
  const { target, before, after } = entry
  if (target === null) return null
  if (OF_USERS.includes(thing)) {
    const recorded = after?.['name'] ?? before?.['name']
    return personOf(typeof recorded === 'string' ? recorded : owner, target)
  }
  if (thing === 'role' || thing === 'node') return nameOf(thing, target)
  return OF_APPS.includes(thing) ? target.replace(/^\S+/, (app) => nameOf('app', app)) : target
}

/** One row for each field. A new or deleted record leaves out the fields that it did not use. */
function changesOf(reading: Reading, { before, after }: AuditEntry): (ChangeRow & Shape)[] {
  const textsOf = (items: Item[]): string[] => items.map(({ text }) => text)
  return Object.keys({ ...before, ...after }).flatMap((key) => {
    const value = after?.[key] ?? before?.[key]
    const [had, has] = [itemsOf(reading, key, before?.[key]), itemsOf(reading, key, after?.[key])]
    const isUnused = had.length + has.length === 0 || (value === false && key !== 'enabled')
    if (isUnused && !(before && after)) return []
    const row = {
      key,
      field: vocabularyOf(reading.language).field(key),
      isList: Array.isArray(value),
    }
    const [went, came] = [without(had, has), without(has, had)]
    return went.length + came.length === 0
      ? { ...row, before: textsOf(had), after: textsOf(has), unchanged: 0 }
      : { ...row, before: textsOf(went), after: textsOf(came), unchanged: has.length - came.length }
  })
}

interface Shape {
  key: string
  isList: boolean
}

function without(items: Item[], others: Item[]): Item[] {
  const skipped = new Set(others.map(({ id }) => id))
  return items.filter(({ id }) => !skipped.has(id))
}

function summaryOf({ field, isList, before, after }: ChangeRow & Shape, isUpdate: boolean): Phrase {
  const about = (fault: Phrase): Phrase => message('phrases.about', { subject: field, fault })
  if (!isUpdate) return about(fewOf([...before, ...after]))
  if (!isList) return about(message('audit.became', { before: fewOf(before), after: fewOf(after) }))
  const parts = [
    ...(after.length > 0 ? [message('audit.gained', { items: fewOf(after) })] : []),
    ...(before.length > 0 ? [message('audit.lost', { items: fewOf(before) })] : []),
  ]
  return about(listed(parts, 'clauses'))
}

function fewOf(texts: string[]): Phrase {
  if (texts.length === 0) return '—'
  const short = texts.slice(0, MAX_SUMMED).map((text) => text.replace(/(?<=^.{60}).{2,}/su, '…'))
  const items = listed(short, 'comma')
  const count = texts.length - short.length
  return count > 0 ? message('audit.andMore', { items, count }) : items
}
