import type { Plan } from './Plan.ts'
import { keyOf, lines, literal, object } from './syntax.ts'
import type { Text } from './words.ts'

export const pageKeysOf = ({ names }: Plan) => ({
  list: names.many,
  add: `${names.one}New`,
  read: `${names.one}Editor`,
})

/** The members for `pages`. With `bilingual`, their titles are in both languages. */
export function pageEntries(plan: Plan, bilingual: boolean): string {
  const { names, calls, codes, words } = plan
  const keys = pageKeysOf(plan)
  const title = (text: Text): string =>
    `title: ${bilingual && text.en !== text.zh ? object(`en: ${literal(text.en)}`, `'zh-CN': ${literal(text.zh)}`) : literal(text[plan.language])}`
  const component = (kind: string): string =>
    `keepAlive: true, component: () => import('./${names.path}/${names.One}${kind}.vue')`
  const entry = (key: string, ...members: (string | false | 0)[]): string =>
    `${key}: {\n${members.filter(Boolean).join(', ')} },`
  const actions = (['add', 'edit', 'delete'] as const)
    .filter((action) => calls[action])
    .map((action) => `${action}: ${object(title(words[action]), `code: '${codes[action]}'`)},`)
  const parent = `parent: '${keys.list}'`

  return lines(
    entry(
      keys.list,
      `path: '/${names.path}'`,
      title(words.heading),
      "icon: 'tickets'",
      `code: '${codes.list}'`,
      component('List'),
      actions.length && `actions: {\n${lines(...actions)}}`,
    ),
    calls.add &&
      entry(
        keys.add,
        `path: '/${names.path}/new'`,
        parent,
        title(words.adding),
        `code: '${codes.add}'`,
        'hidden: true',
        component('Editor'),
      ),
    calls.read &&
      entry(
        keys.read,
        `path: '/${names.path}/:id'`,
        parent,
        title(words.editing),
        `code: '${codes.read}'`,
        component('Editor'),
      ),
  )
}

/** The resource's section of a catalogue, with the texts that its pages use. */
export function catalogueEntry(
  { names, used }: Plan,
  language: 'en' | 'zh',
  isJson: boolean,
): string {
  const quoted = isJson ? literal : keyOf
  function section(texts: Text[], depth: number): string {
    const members = [...Map.groupBy(texts, ({ key }) => key[depth] ?? '')].map(([name, group]) => {
      const [first] = group as [Text]
      const value =
        first.key.length > depth + 1
          ? section(group, depth + 1)
          : literal(asMessage(first[language]))
      return `${quoted(name)}: ${value}`
    })
    return `{\n${members.join(',\n')}}`
  }
  const texts = [...used].toSorted((a, b) => a.key.length - b.key.length)
  return `${quoted(names.many)}: ${section(texts, 0)}`
}

/** vue-i18n gives these characters a meaning. */
const asMessage = (text: string): string =>
  text.replace(/[{}@$|\\]/g, (character) => `{'${character === '\\' ? '\\\\' : character}'}`)
