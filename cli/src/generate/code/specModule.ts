import { isText, type Field } from '../resource/Resource.ts'
import { blankOf } from './editorPage.ts'
import { sampleKey, sampleOf } from './mockModule.ts'
import type { Plan } from './Plan.ts'
import { lines, literal, paragraphs } from './syntax.ts'
import { labelText } from './words.ts'

/** Tests of the pages against their mocks. */
export function specModule(plan: Plan): string {
  const saving = savingTest(plan)
  return paragraphs(
    lines(
      "import { mountPage } from '@portico/shared/testing'",
      "import { expect, test } from 'vitest'",
      "import app from '../app.ts'",
      "import api from './mocks.ts'",
    ),
    listTest(plan),
    saving,
  )
}

const mount = ({ app, names }: Plan, below: string, codes: string[]): string =>
  `await mountPage(app, ${literal(`/${app}/${names.path}${below}`)}, { permissions: ${literal([...new Set(codes)])}, api })`

function listTest(plan: Plan): string {
  const { calls, codes, main, words, language } = plan
  const first = main ? sampleOf(main, 1, plan) : sampleKey(1, plan)
  const isGated = calls.add && codes.add !== codes.list
  const buttons = "page.element.querySelector('header')?.textContent"
  const add = literal(words.add[language])
  return lines(
    `test('the list shows its rows${isGated ? ', and offers to add only to those who may' : ''}', async () => {`,
    `const page = ${mount(plan, '', [codes.list])}`,
    `expect(page.element.querySelector('tbody')?.textContent).toContain(${literal(String(first))})`,
    isGated &&
      lines(
        "expect(page.element.querySelector('header button')).toBeNull()",
        `\nawait page.setPermissions(${literal([codes.list, codes.add])})`,
        `expect(${buttons}).toContain(${add})`,
      ),
    '})',
  )
}

/** Changes a text of the first row, or else adds a row, if typing texts is enough for that. */
function savingTest(plan: Plan): string | undefined {
  const { calls, codes, fields, main, language } = plan
  const texts = [...fields.filter((field) => field === main), ...fields].filter(isText)
  const changed = texts.find((field) => field.in.edit)
  const needed = fields.filter(
    (field) => field.required && [null, ''].includes(blankOf(field) as string),
  )
  const typed: Field[] = changed
    ? [changed]
    : needed.length > 0
      ? needed
      : texts.filter((field) => field.in.add).slice(0, 1)
  const call = changed ? calls.edit : calls.add
  if (!call || typed.length === 0 || !typed.every(isText)) return undefined

  const valueOf = (field: Field): string => literal(sampleOf(field, 3, plan))
  const sent = `{ ${typed.map((field) => `${field.name}: ${valueOf(field)}`).join(', ')} }`
  const id = encodeURIComponent(String(sampleKey(1, plan)))
  return paragraphs(
    lines(
      'function type(page: Element, label: string, text: string): void {',
      "const field = [...page.querySelectorAll('label')].find((one) => one.textContent === label)",
      "const input = field?.parentElement?.querySelector<HTMLInputElement>('input, textarea')",
      'if (!input) throw new Error(`There is no field "${label}".`)',
      'input.value = text',
      "input.dispatchEvent(new Event('input'))",
      '}',
    ),
    lines(
      `test('the editor saves ${changed ? 'a change' : 'a new record'}', async () => {`,
      `const page = ${changed ? mount(plan, `/${id}`, [codes.read, codes.edit]) : mount(plan, '/new', [codes.add])}`,
      ...typed.map(
        (field) => `type(page.element, ${literal(labelText(field)[language])}, ${valueOf(field)})`,
      ),
      "page.element.querySelector('form')?.dispatchEvent(new Event('submit'))",
      'await page.settled()',
      `\nconst saved = page.calls.find(({ route }) => route === ${literal(`${call.method} ${call.path.replace(':id', id)}`)})`,
      `expect(saved?.body).toMatchObject(${call.bodyAt ? `{ ${call.bodyAt}: ${sent} }` : sent})`,
      '})',
    ),
  )
}
