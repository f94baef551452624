import { message, type Phrase } from '../../../platform/i18n/message.ts'
import { foldHeading } from '../../../platform/sheets/Columns.ts'
import { flagOf } from '../flagOf.ts'
import { ADDRESS, NO_PARENT, type MenuRow, type MenuTable } from './columns.ts'
import signs from './signs.json' with { type: 'json' }

/** The columns in which one system writes 0 for yes, and another 1. */
export const TWO_WAY_FLAGS = ['visible', 'status', 'isCache', 'isFrame'] as const

export type TwoWayFlag = (typeof TWO_WAY_FLAGS)[number]

/** `either` is a directory or a page, by its component and what is below it. */
export type StatedType = 'directory' | 'page' | 'either' | 'action' | 'link' | 'frame'

export interface Source {
  name: Phrase
  /** What each digit under `type` stands for. */
  types?: Record<string, StatedType>
  /** The digit that means yes. */
  yes?: Partial<Record<TwoWayFlag, '0' | '1'>>
  /** Restates a row's other habits in the common columns. A row that is no menu gets nothing. */
  restate?(row: MenuRow): MenuRow['values'] | undefined
}

export const SOURCES = {
  jeecg: {
    name: 'JeecgBoot',
    types: { 0: 'either', 1: 'either', 2: 'action' },
    yes: { status: '1' },
    restate: restateJeecg,
  },
  ruoyi: {
    name: 'RuoYi',
    yes: { visible: '0', status: '0', isCache: '0', isFrame: '0' },
  },
  yudao: {
    name: 'ruoyi-vue-pro',
    types: { 1: 'directory', 2: 'either', 3: 'action' },
    yes: { visible: '1', status: '0' },
    restate: ({ values }) => ({
      ...values,
      type: values.type || (values.component ? 'either' : 'directory'),
    }),
  },
  eladmin: {
    name: 'eladmin',
    types: { 0: 'directory', 1: 'either', 2: 'action' },
  },
  pureAdmin: {
    name: 'pure-admin',
    // Its 1 is a frame and its 2 a link, but it goes by the address and not by the type.
    types: { 0: 'either', 1: 'either', 2: 'either', 3: 'action' },
  },
  ginVueAdmin: {
    name: 'gin-vue-admin',
    // Its router puts every menu under its layout, but for those that are marked as basic.
    restate({ values, inside }) {
      const { parent = '', path = '', defaultMenu = '' } = values
      const isTop = !inside && NO_PARENT.test(parent) && !ADDRESS.test(path)
      return isTop && !flagOf(defaultMenu) ? { ...values, path: `/layout/${path}` } : values
    },
  },
  vhr: {
    name: 'vhr',
    // All hangs from row 1, which its reply leaves out. `url` is a pattern of the back end's calls.
    restate: ({ values: { link, parent, ...values } }) =>
      values.id === '1' && !values.path
        ? undefined
        : { ...values, parent: parent === '1' ? '' : parent },
  },
  vben: {
    name: 'Vben Admin 5',
    yes: { status: '1' },
    restate: ({ values }) => ({ ...values, order: values.order || '999' }),
  },
  other: { name: message('menuImport.otherSource') },
} satisfies Record<string, Source>

export type SourceId = keyof typeof SOURCES

export const SOURCE_NAMES = Object.fromEntries(
  Object.entries(SOURCES).map(([id, { name }]) => [id, name]),
) as Record<SourceId, Phrase>

/**
 * The first source of which the file has a sign, which is a set of headings. The types never count,
 * as people rewrite them by hand.
 */
export function recognise({ headings, ignored, rows }: MenuTable): SourceId {
  const nested = rows.some(({ inside }) => inside) ? ['children'] : []
  const present = new Set([...Object.values(headings), ...ignored, ...nested].map(foldHeading))
  const fits = (sign: string) => sign.split(' ').every((name) => present.has(foldHeading(name)))
  const known = Object.keys(signs) as (keyof typeof signs)[]
  return known.find((id) => signs[id].some(fits)) ?? 'other'
}

/** Only an action has a status. An address may stand in `component`, and opens inside unless told. */
function restateJeecg({ values: { status, ...values } }: MenuRow): MenuRow['values'] {
  if (values.type === 'action')
    return status === '' ? { ...values, status: 'false' } : { ...values, status }
  const { component = '', external = '', route = '', isRoute = route } = values
  const link = ADDRESS.test(component) ? component : values.link
  // With no route of its own, an entry leads to another's, whatever its component.
  const isPointer = flagOf(isRoute) === false && component.startsWith('layouts/')
  return {
    ...values,
    link,
    route: '',
    external: external || 'false',
    ...(isPointer && { component: 'shared' }),
  }
}
