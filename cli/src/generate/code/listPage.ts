import { labelOf } from '../resource/names.ts'
import type { Field } from '../resource/Resource.ts'
import { rowTypeOf } from './apiModule.ts'
import { startPage, type Page } from './Page.ts'
import type { Plan } from './Plan.ts'
import { bind, element, lines, literal, object, paragraphs } from './syntax.ts'
import { labelText } from './words.ts'

/** A phone has room for this many columns beside the main one. */
const ON_A_PHONE = 1

export function listPage(plan: Plan): string {
  const { names, calls, words, key } = plan
  const page = startPage(plan)
  const { tag, use } = page
  const client = page.fromApi(names.client)
  const row = rowTypeOf(plan)
  page.fromApi(`type ${row}`)

  const filters = [
    ...calls.list.filters.map(({ name }) => name),
    ...(calls.list.sorts.length > 0 ? ['sort'] : []),
  ]
  const script = paragraphs(
    lines(
      (calls.add || calls.read) && `const router = ${use('useRouter')}()`,
      `const list = ${use('useList')}(${object(filters.length && `filters: ${literal(filters)}`, `load: ${client}.list`)})`,
    ),
    calls.delete &&
      `const remove = (row: ${row}) => ${use('attempt')}(() => ${client}.remove(row.${key.name}), ${page.expression(words.deleted)})`,
  )

  const add = ['v-action:add', 'type="primary"', `@click="router.push('/${names.path}/new')"`]
  const template = paragraphs(
    calls.add && element('template', ['#actions'], tag('ElButton', add, page.content(words.add))),
    calls.list.filters.length &&
      tag(
        'FilterBar',
        ['@search="list.search"', '@reset="list.reset"'],
        lines(...calls.list.filters.map((filter) => filterControl(filter, plan, page))),
      ),
    tag(
      'ListTable',
      [':list', key.name !== 'id' && `row-key="${key.name}"`],
      lines(
        plan.main ? column(plan.main, plan, page, 'main') : keyColumn(plan, page),
        ...plan.columns.map((field, index) =>
          column(field, plan, page, index < ON_A_PHONE ? '' : 'optional'),
        ),
        buttons(plan, page),
      ),
    ),
  )
  const card = tag('PageCard', [page.attribute('heading', words.heading)], template)
  return page.finish(`const Column = ${use('ListColumn')}<${row}>`, script, card)
}

function filterControl(filter: Field, { fields }: Plan, page: Page): string {
  const field = fields.find(({ name }) => name === filter.name)
  const label = field ? labelText(field) : labelText(filter, 'filters')
  const common = [
    `v-model="list.filters.${filter.name}"`,
    page.attribute('aria-label', label),
    page.attribute('placeholder', label),
  ]
  return filter.values
    ? page.tag(
        'ElSelect',
        [...common, 'clearable', '@change="list.search"'],
        page.options(filter, true),
      )
    : page.tag('ElInput', [...common, filter.max !== undefined && `maxlength="${filter.max}"`])
}

function column(field: Field, { calls }: Plan, page: Page, kind: string): string {
  const shown = page.shown(field, 'row')
  const isPlain = shown === `row.${field.name}`
  const attributes = [
    isPlain ? `field="${field.name}"` : 'v-slot="{ row }"',
    page.attribute('label', labelText(field)),
    kind && `kind="${kind}"`,
    calls.list.sorts.includes(field.name) && `sort="${field.name}"`,
  ]
  return element('Column', attributes, isPlain ? '' : `{{ ${shown} }}`)
}

function keyColumn({ key: { name } }: Plan, page: Page): string {
  const label = page.attribute('label', { key: ['fields', name], en: labelOf(name), zh: '编号' })
  return element('Column', [`field="${name}"`, label, 'kind="main"'])
}

function buttons({ calls, codes, names, key, main, words }: Plan, page: Page): string {
  const needed = (['read', 'delete'] as const).filter((one) => calls[one]).map((one) => codes[one])
  if (needed.length === 0) return ''
  const both = needed.length > 1
  const id = key.type === 'number' ? `row.${key.name}` : `encodeURIComponent(row.${key.name})`
  let name = `String(row.${key.name})`
  if (main) name = main.required ? `row.${main.name}` : `row.${main.name} || ${name}`
  return element(
    'Column',
    [
      'v-slot="{ row }"',
      bind(both ? 'v-permission.any' : 'v-permission', literal(both ? needed : needed[0])),
      page.attribute('label', words.actions),
      'kind="buttons"',
    ],
    lines(
      calls.read &&
        page.tag(
          'ElButton',
          [
            both && `v-permission="'${codes.read}'"`,
            'link',
            'type="primary"',
            `@click="router.push(\`/${names.path}/\${${id}}\`)"`,
          ],
          page.content(words.open),
        ),
      calls.delete &&
        page.tag('DeleteButton', [
          both && 'v-action:delete',
          `:name="${name}"`,
          '@confirm="remove(row)"',
        ]),
    ),
  )
}
