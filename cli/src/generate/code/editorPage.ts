import { isPicked, isText, isWritten, type Field } from '../resource/Resource.ts'
import { startPage, type Page } from './Page.ts'
import type { Plan } from './Plan.ts'
import { bind, lines, literal, object } from './syntax.ts'
import { labelText, shortestText } from './words.ts'

const PICKERS: Record<string, string> = { user: 'UserPicker', department: 'DepartmentPicker' }

export function editorPage(plan: Plan): string {
  const { names, calls, codes, words, main } = plan
  const page = startPage(plan)
  const written = plan.fields.filter(isWritten)
  const readOnly = plan.fields.filter((field) => !isWritten(field) && field.in.read)
  const title =
    main?.in.read &&
    `record.${main.name}${main.required ? '' : ` || ${page.expression(words.editing)}`}`

  const script = lines(
    `const editor = ${page.use('useEditor')}({`,
    `resource: ${page.fromApi(names.client)},`,
    calls.read ? 'id,' : 'id: undefined,',
    `blank: ${object(...written.map((field) => `${field.name}: ${literal(blankOf(field))}`))},`,
    title && `title: (record) => ${title},`,
    calls.read &&
      `writable: () => ${calls.edit ? `${page.use('can')}('${codes.edit}')` : 'false'},`,
    '})',
    written.length && 'const { form } = editor',
  )
  const heading =
    calls.add && calls.read
      ? bind(
          ':heading',
          `id ? ${page.expression(words.editing)} : ${page.expression(words.adding)}`,
        )
      : page.attribute('heading', calls.add ? words.adding : words.editing)
  const fields = [
    ...written.map((field) => writtenField(field, plan, page)),
    ...readOnly.map((field) => readOnlyField(field, page)),
  ]
  const form = page.tag('EditorForm', [':editor'], lines(...fields))
  const props = calls.read ? 'const { id } = defineProps<{ id?: string }>()' : ''
  return page.finish(props, script, page.tag('PageCard', [heading], form))
}

export function blankOf(field: Field): Field['initial'] | null {
  if (field.initial !== undefined) return field.initial
  if (isText(field)) return ''
  if (field.kind === 'boolean') return false
  return (field.required ? field.values?.[0] : undefined) ?? null
}

function writtenField(field: Field, { calls, choices, translated }: Plan, page: Page): string {
  const choice = choices.get(field)
  const isFixed = calls.edit && field.in.read && !field.in.edit
  const attributes = [
    calls.add && !field.in.add && 'v-if="id"',
    calls.read && !field.in.read && 'v-if="!id"',
    `name="${field.name}"`,
    page.attribute('label', labelText(field)),
    choice?.labels &&
      bind(
        ':format',
        `(value${translated ? '' : `: keyof typeof ${choice.name}`}) => ${page.choice(field, 'value')}`,
      ),
    isText(field) && (field.min ?? 0) > 1 && page.attribute('hint', shortestText(field)),
    field.required && field.kind !== 'boolean' && 'required',
    field.kind === 'longtext' && 'wide',
  ]
  return page.tag(
    'EditorField',
    attributes,
    control(field, page, isFixed && ':disabled="id ? true : undefined"'),
  )
}

function control(field: Field, page: Page, disabled: string | false | undefined): string {
  const { kind, min, max, required } = field
  const value = `form.${field.name}`
  const tag = (name: string, more: (string | false)[], content?: string): string =>
    page.tag(name, [`v-model="${value}"`, ...more, disabled], content)
  const given = (name: string, limit: number | undefined) =>
    limit !== undefined && `${name}="${limit}"`
  const length = given('maxlength', max)

  switch (kind) {
    case 'text':
      return tag('ElInput', [length])
    case 'longtext':
      return tag('ElInput', [
        'type="textarea"',
        ':rows="5"',
        length,
        max !== undefined && 'show-word-limit',
      ])
    case 'number':
    case 'integer':
      return tag('ElInputNumber', [
        given(':min', min),
        given(':max', max),
        kind === 'integer' ? ':precision="0"' : ':controls="false"',
      ])
    case 'boolean':
      return tag('ElSwitch', [])
    case 'date':
      return tag('ElDatePicker', ['value-format="YYYY-MM-DD"'])
    case 'datetime':
      return page.tag('ElDatePicker', [
        `:model-value="${value}"`,
        'type="datetime"',
        disabled,
        `@update:model-value="${value} = $event?.toISOString() ?? null"`,
      ])
    case 'enum':
      return tag('ElSelect', [!required && 'clearable'], page.options(field))
    case 'user':
    case 'department':
      return tag(PICKERS[kind] ?? '', [!required && 'clearable'])
  }
}

function readOnlyField(field: Field, page: Page): string {
  const attributes = [
    'v-if="editor.item"',
    `name="${field.name}"`,
    page.attribute('label', labelText(field)),
    field.kind === 'longtext' && 'wide',
  ]
  const content = isPicked(field)
    ? page.tag(PICKERS[field.kind] ?? '', [`:model-value="editor.item.${field.name}"`, 'disabled'])
    : `{{ ${page.shown(field, 'editor.item')} }}`
  return page.tag('EditorField', attributes, content)
}
