import { message, type Phrase } from '../../../platform/i18n/message.ts'
import { foldHeading } from '../../../platform/sheets/Columns.ts'
import type { Table } from '../../../platform/sheets/readTable.ts'
import type { UserColumn } from './columns.ts'
import dialects from './dialects.json' with { type: 'json' }

interface Source {
  name: Phrase
  /** A file is this system's if it has all the headings of any one of these. */
  signs: string[]
  /** Whether each digit under `status` is an enabled user. */
  statuses?: Record<string, boolean>
}

/** A file is taken for the first that fits. */
export const SOURCES = {
  jeecg: {
    name: 'JeecgBoot',
    signs: dialects.signs.jeecg,
    // Early versions froze a user with 0.
    statuses: { 0: false, 1: true, 2: false },
  },
  yudao: {
    name: 'ruoyi-vue-pro',
    signs: dialects.signs.yudao,
    statuses: { 0: true, 1: false },
  },
  ruoyi: {
    name: 'RuoYi',
    signs: dialects.signs.ruoyi,
    statuses: { 0: true, 1: false },
  },
  other: { name: message('userImport.otherSource'), signs: [], statuses: undefined },
} satisfies Record<string, Source>

export type SourceId = keyof typeof SOURCES

export const SOURCE_NAMES = Object.fromEntries(
  Object.entries(SOURCES).map(([id, { name }]) => [id, name]),
) as Record<SourceId, Phrase>

export function recognise({ headings, ignored }: Table<UserColumn>): SourceId {
  const present = new Set([...Object.values(headings), ...ignored].map(foldHeading))
  const fits = (sign: string) => sign.split(' ').every((name) => present.has(foldHeading(name)))
  return (Object.keys(SOURCES) as SourceId[]).find((id) => SOURCES[id].signs.some(fits)) ?? 'other'
}

/**
 * What a heading means where another one names its usual column too, as `user_name` does beside
 * `login_name` in the older RuoYi. With null, it is ignored.
 */
const SECOND_MEANINGS = new Map(
  Object.entries(dialects.secondMeanings as Record<string, UserColumn | null>),
)

export function settleColumns(
  headings: string[],
  keys: (UserColumn | undefined)[],
): (UserColumn | undefined)[] {
  const folded = headings.map((heading, index) => (keys[index] ? foldHeading(heading) : ''))
  const others = [...new Set(folded)].map((heading) => ({
    heading,
    key: keys[folded.indexOf(heading)],
  }))
  return keys.map((key, index) => {
    const heading = folded[index] ?? ''
    if (!SECOND_MEANINGS.has(heading)) return key
    const second = SECOND_MEANINGS.get(heading) ?? undefined
    const hasRival = others.some((other) => other.key === key && other.heading !== heading)
    return hasRival && !(second && others.some((other) => other.key === second)) ? second : key
  })
}
