import { constantCase, sentenceCase } from 'change-case'
import pluralize from 'pluralize'
import { isIdentifier, type Names } from '../resource/names.ts'
import { isPicked, type Action, type Field, type Resource } from '../resource/Resource.ts'
import { wordsOf, type Text, type Words } from './words.ts'

/** The app that a resource is written into. */
export interface Target {
  app: string
  names: Names
  codes: Record<Action, string>
  /** Whether texts go into catalogues, and not into the templates. */
  translated: boolean
  /** Of the texts in templates, and of those that a test sees. */
  language: 'en' | 'zh'
  successCode: string | number | undefined
}

/** The constant in api.ts that has an enum's choices. */
export interface Choices {
  name: string
  values: (string | number)[]
  /** Absent where the values are no words, and are shown as they are. */
  labels: Text[] | undefined
}

/** What the generated files must agree on. */
export interface Plan extends Resource, Target {
  words: Words
  /** The field that names a record. */
  main: Field | undefined
  columns: Field[]
  choices: Map<Field, Choices>
  /** The texts that the pages have used so far. */
  used: Set<Text>
}

const MAX_COLUMNS = 6

const isId = ({ name }: Field): boolean => /(Id|_id)$/.test(name)

export function planOf(resource: Resource, target: Target): Plan {
  const listed = resource.fields.filter((field) => field.in.list)
  const texts = listed.filter(({ kind }) => kind === 'text')
  const main =
    texts.find(({ name }) => /^(name|title|subject)$/.test(name)) ??
    texts.find(({ name }) => /(name|title)$/i.test(name)) ??
    texts.find((field) => !isId(field))
  // A row has only the id of a user or department, which tells a reader nothing.
  const others = listed.filter((one) => one !== main && one.kind !== 'longtext' && !isPicked(one))
  return {
    ...resource,
    ...target,
    words: wordsOf(resource, target.names),
    main,
    columns: others.toSorted((a, b) => Number(isId(a)) - Number(isId(b))).slice(0, MAX_COLUMNS - 1),
    choices: choicesIn([...resource.fields, ...resource.calls.list.filters]),
    used: new Set(),
  }
}

function choicesIn(fields: Field[]): Map<Field, Choices> {
  const choices = new Map<Field, Choices>()
  for (const field of fields) {
    const { values } = field
    if (!values) continue
    const known = [...choices.values()]
    const wanted = constantCase(pluralize.plural(field.name))
    let name = isIdentifier(wanted) && /^[A-Z]/.test(wanted) ? wanted : 'CHOICES'
    const same = known.find((one) => one.name === name && String(one.values) === String(values))
    while (!same && known.some((one) => one.name === name)) name = `OTHER_${name}`
    choices.set(field, same ?? { name, values, labels: labelsOf(name, values) })
  }
  return choices
}

function labelsOf(constant: string, values: Choices['values']): Text[] | undefined {
  const isWord = (value: unknown): value is string =>
    typeof value === 'string' && /^[a-z][\w-]*$/i.test(value) && !(value in Object.prototype)
  if (!values.every(isWord)) return undefined
  // Such as USD and EUR.
  if (values.every((value) => /^[A-Z\d]{1,3}$/.test(value))) return undefined
  return values.map((value) => {
    const label = sentenceCase(value)
    return { key: ['choices', constant.toLowerCase(), value], en: label, zh: label }
  })
}
