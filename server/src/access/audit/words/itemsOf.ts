import type { Language } from '../../../platform/i18n/language.ts'
import { listed, message } from '../../../platform/i18n/message.ts'
import type { Kind } from '../names/modelNames.ts'
import { vocabularyOf } from './vocabulary.ts'

/** One value, or one of a list. Two can read alike, so `id` is what is compared. */
export interface Item {
  id: string
  text: string
}

export interface Reading {
  /** What the entry is about, such as `role`. */
  thing: string
  language: Language
  nameOf(kind: Kind, key: string): string
}

/** The fields that hold keys. */
const KEYED: Record<string, Kind> = {
  role: 'role',
  roles: 'role',
  assignableRoles: 'role',
  affectedRoles: 'role',
  nodes: 'node',
  landing: 'node',
  opens: 'node',
  app: 'app',
  grantableApps: 'app',
  departmentId: 'department',
}
const TRANSLATED = ['title', 'link']
const TIMES = ['expiresAt', 'from', 'to']
/** An app's own data, whose names and values mean nothing here. */
const OPAQUE = ['props', 'query']

/** A stored value in words, as a list of its parts. An empty one has none. */
export function itemsOf(reading: Reading, field: string, value: unknown): Item[] {
  if (value == null || value === '') return []
  if (Array.isArray(value)) return value.flatMap((one) => joined(reading, field, one))
  if (typeof value !== 'object') {
    return [{ id: String(value), text: wordsFor(reading, field, value) }]
  }
  const { language } = reading
  return Object.entries(value).flatMap(([name, part]) => {
    const [subject, texts] = partOf(reading, field, name, part)
    if (texts.length === 0) return []
    const said = message('phrases.about', { subject, fault: listed(texts, 'comma') })
    return { id: JSON.stringify([name, part]), text: language.word(said) }
  })
}

function partOf(reading: Reading, field: string, name: string, part: unknown): [string, string[]] {
  if (OPAQUE.includes(field))
    return [name, [typeof part === 'string' ? part : JSON.stringify(part)]]
  if (TRANSLATED.includes(field)) return [languageName(reading, name), part ? [String(part)] : []]
  const texts = itemsOf(reading, name, part).map(({ text }) => text)
  return [vocabularyOf(reading.language).field(name), texts]
}

/** An object in a list is one item. */
function joined(reading: Reading, field: string, value: unknown): Item[] {
  if (typeof value !== 'object' || value === null) return itemsOf(reading, field, value)
  const text =
    'method' in value && 'path' in value
      ? `${value.method} ${value.path}`
      : itemsOf(reading, field, value)
          .map((item) => item.text)
          .join(' · ')
  return [{ id: JSON.stringify(value), text }]
}

function wordsFor({ thing, language, nameOf }: Reading, field: string, value: unknown): string {
  const text = String(value)
  const vocabulary = vocabularyOf(language)
  if (typeof value === 'boolean') return language.word(message(value ? 'audit.yes' : 'audit.no'))
  // The back end's roles are its own, whatever they are called here.
  if (thing === 'backendRights') return text
  const kind = field === 'parent' && thing === 'node' ? thing : KEYED[field]
  if (kind) return nameOf(kind, text)
  if (TIMES.includes(field)) return text.replace(/T(\d\d:\d\d).*Z$/, ' $1 UTC')
  if (field === 'action') return vocabulary.event(text)
  if (field === 'sort') return vocabulary.field(text.replace('-', ''))
  if (field === 'status' && typeof value === 'number') {
    const outcome = value < 400 ? 'done' : value < 500 ? 'refused' : 'failed'
    return language.word(message(`audit.outcomes.${outcome}`, { status: value }))
  }
  return vocabulary.choice(field, text)
}

const displayNames = new WeakMap<Language, Intl.DisplayNames>()

function languageName({ language }: Reading, tag: string): string {
  const names =
    displayNames.get(language) ?? new Intl.DisplayNames([language.tag, 'en'], { type: 'language' })
  displayNames.set(language, names)
  try {
    return names.of(tag === 'zh-CN' ? 'zh' : tag) ?? tag
  } catch {
    // A title may use a tag with an extension, such as `en-x-brand`, which `Intl` refuses to name.
    return tag
  }
}
