import { message, type Phrase } from '../../../platform/i18n/message.ts'
import { foldHeading } from '../../../platform/sheets/Columns.ts'
import type { Table } from '../../../platform/sheets/readTable.ts'
import type { UserColumn } from './columns.ts'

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
    signs: [
      'realname org_code del_flag',
      'realname work_no del_flag',
      '登录账号 真实姓名 删除状态',
    ],
    // Early versions froze a user with 0.
    statuses: { 0: false, 1: true, 2: false },
  },
  yudao: {
    name: 'ruoyi-vue-pro',
    signs: ['nickname post_ids', 'nickname dept_id creator deleted', '用户编号 用户名称 用户昵称'],
    statuses: { 0: true, 1: false },
  },
  ruoyi: {
    name: 'RuoYi',
    signs: [
      'nick_name phonenumber del_flag',
      'login_name phonenumber del_flag',
      '登录名称 用户名称',
    ],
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

/** What a heading means where another one names its usual column too. */
const SECOND_MEANINGS = new Map<string, UserColumn | undefined>([
  // Beside `login_name` in the older RuoYi, and beside 用户昵称 in ruoyi-vue-pro's export.
  ['username', 'name'],
  ['用户名称', 'username'],
  ['telephone', undefined],
  ['realname', undefined],
  ['真实姓名', undefined],
])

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
    const second = SECOND_MEANINGS.get(heading)
    const hasRival = others.some((other) => other.key === key && other.heading !== heading)
    return hasRival && !(second && others.some((other) => other.key === second)) ? second : key
  })
}
