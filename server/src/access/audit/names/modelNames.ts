import { hasWords, textIn, wordsOf, type LocalText } from '@portico/shared/i18n'
import type { Access } from '@portico/shared/access'
import type { Database } from '../../../platform/database/tables.ts'
import type { Language } from '../../../platform/i18n/language.ts'
import { mapInTurns, inTurns } from '../../../platform/time/inTurns.ts'
import { roleText } from '../../model/builtInRole.ts'
import type { Snapshot } from '../../model/loadSnapshot.ts'

const KINDS = ['role', 'node', 'app', 'department'] as const

/** The kinds of entry whose target begins with an app's name. */
export const OF_APPS = ['app', 'release', 'deployToken', 'noticeToken', 'menu']

export type Kind = (typeof KINDS)[number]

interface Name {
  text: string | LocalText
  /** The entry that renamed or deleted its record. */
  until: number
  /** Of an action, the key of its page. */
  page?: string | null | undefined
}

/** Every name of each record, oldest first. A department's key is its id. */
export type ModelNames = Record<Kind, Map<string, Name[]>>

const known = new WeakMap<Access, ModelNames>()

/**
 * Entries name records by key. A rename or a delete records the name that it ends, and those entries
 * outlive all earlier ones, so the trail and the model together know every name that is needed.
 */
export async function modelNamesOf(db: Database, snapshot: Snapshot): Promise<ModelNames> {
  const cached = known.get(snapshot.access)
  if (cached) return cached
  const names: ModelNames = {
    role: new Map(),
    node: new Map(),
    app: new Map(),
    department: new Map(),
  }

  function add(kind: Kind, key: string, record: Named, until: number): void {
    const text = record.title ?? record.name
    if (!text) return
    const { type, parent } = (kind === 'node' && !record.type && snapshot.nodes.get(key)) || record
    const list = names[kind].get(key) ?? []
    list.push({ text, until, page: type === 'action' ? parent : null })
    names[kind].set(key, list)
  }

  const endings = await db
    .selectFrom('audit')
    .select(['id', 'action', 'target', 'departmentId', 'before'])
    .where(
      'action',
      'in',
      KINDS.flatMap((kind) => [`${kind}.update`, `${kind}.delete`]),
    )
    .where((eb) => eb.or([eb('before', 'like', '%"name":%'), eb('before', 'like', '%"title":%')]))
    .execute()
  for (const { id, action, target, departmentId, before } of endings.sort((a, b) => a.id - b.id)) {
    const kind = action.split('.')[0] as Kind
    add(kind, String(kind === 'department' ? departmentId : target), JSON.parse(before ?? '{}'), id)
  }
  const { roles, nodes, apps, departments } = snapshot.lists
  await mapInTurns(roles, (role) => add('role', role.key, role, Infinity))
  await mapInTurns(nodes, (node) => add('node', node.key, node, Infinity))
  await mapInTurns(apps, (app) => add('app', app.name, app, Infinity))
  await mapInTurns(departments, (one) => add('department', String(one.id), one, Infinity))
  known.set(snapshot.access, names)
  return names
}

interface Named {
  name?: string
  title?: LocalText
  type?: string
  parent?: string | null
}

/** What a record was called once an entry had been made, or else last. */
export function nameAt(
  names: ModelNames,
  kind: Kind,
  key: string,
  entry: number,
  language: Language,
): string {
  const at = (of: string): Name | undefined => {
    const list = names[kind].get(of)
    return list?.find(({ until }) => until > entry) ?? list?.at(-1)
  }
  const name = at(key)
  if (!name) return key
  const line = [at(name.page ?? '') ?? [], name].flat()
  return line.map(({ text }) => textOf(kind, key, text, language)).join(' › ')
}

/** The keys of the records that have or had such a name, in any of `languages`. */
export async function keysNamed(
  names: ModelNames,
  kind: Kind,
  search: string,
  languages: Language[],
): Promise<string[]> {
  const [words, wanted] = [wordsOf(search), search.toLowerCase()]
  const textsOf = (key: string, { text }: Name): (string | undefined)[] =>
    typeof text === 'string'
      ? languages.map((language) => textOf(kind, key, text, language))
      : Object.values(text)

  function fits(key: string, name: Name): boolean {
    const own = textsOf(key, name)
    if (own.some((text) => text?.toLowerCase().includes(wanted))) return true
    const page = names[kind].get(name.page ?? '')?.flatMap((one) => textsOf(key, one))
    return page !== undefined && words.length > 0 && hasWords([...own, ...page], words)
  }

  const isKey = (key: string): boolean => kind !== 'department' && key.toLowerCase() === wanted
  const keys: string[] = []
  for await (const records of inTurns([...names[kind]])) {
    for (const [key, list] of records) {
      if (isKey(key) || list.some((name) => fits(key, name))) keys.push(key)
    }
  }
  return keys
}

/** Every name that these departments have had. */
export function departmentNamesOf(names: ModelNames, ids: Iterable<number | string>): string[] {
  return [...ids]
    .flatMap((id) => names.department.get(String(id)) ?? [])
    .map(({ text }) => String(text))
}

function textOf(kind: Kind, key: string, text: Name['text'], language: Language): string {
  if (typeof text !== 'string') return textIn(text, language.tag)
  return kind === 'role' ? roleText({ key, name: text }, 'name', language) : text
}
