import type { Field } from '../resource/Resource.ts'
import type { Plan } from './Plan.ts'
import { bind, element, escapeHtml, lines, literal, paragraphs } from './syntax.ts'
import type { Text } from './words.ts'

const MODULES: [RegExp, string][] = [
  [/^(attempt|can|useList)$/, '@portico/shared'],
  [
    /^(useEditor|Editor(Form|Field)|List(Column|Table)|PageCard|FilterBar|DeleteButton|\w+Picker)$/,
    '@portico/shared/ui',
  ],
  [/^El[A-Z]/, 'element-plus'],
  [/^useI18n$/, 'vue-i18n'],
  [/^useRouter$/, 'vue-router'],
]

export type Page = ReturnType<typeof startPage>

/** Gives the pieces of one component, and keeps track of what they need imported. */
export function startPage(plan: Plan) {
  const imported = new Set<string>()
  const own = new Set<string>()
  const fromI18n = new Set<'t' | 'd'>()
  const keyOf = (key: string[]): string => [plan.names.many, ...key].join('.')

  const use = (name: string): string => (imported.add(name), name)
  const fromApi = (name: string): string => (own.add(name), name)

  function i18n(name: 't' | 'd'): string {
    use('useI18n')
    fromI18n.add(name)
    return name
  }

  function expression(text: Text): string {
    if (!plan.translated) return literal(text[plan.language])
    plan.used.add(text)
    return `${i18n('t')}('${keyOf(text.key)}')`
  }

  const attribute = (name: string, text: Text): string =>
    plan.translated
      ? bind(`:${name}`, expression(text))
      : `${name}="${escapeHtml(text[plan.language])}"`

  /** The words for one of an enum's values. */
  function choice(field: Field, value: string): string {
    const { name = '', labels } = plan.choices.get(field) ?? {}
    if (!labels) return value
    if (!plan.translated) return `${fromApi(name)}[${value}]`
    for (const label of labels) plan.used.add(label)
    return `${i18n('t')}(\`${keyOf(['choices', name.toLowerCase()])}.\${${value}}\`)`
  }

  return {
    use,
    fromApi,
    expression,
    attribute,
    choice,
    tag: (...[name, ...rest]: Parameters<typeof element>): string => element(use(name), ...rest),
    content: (text: Text): string =>
      plan.translated ? `{{ ${expression(text)} }}` : escapeHtml(text[plan.language]),

    /** With `asText`, numbers are offered as the strings that a URL has. */
    options(field: Field, asText = false): string {
      const { name = '', labels } = plan.choices.get(field) ?? {}
      const isMap = labels && !plan.translated
      const loop = `v-for="${isMap ? '(label, value)' : 'value'} in ${fromApi(name)}"`
      const label = labels && (isMap ? ':label' : bind(':label', choice(field, 'value')))
      const isCast = asText && field.values?.some((value) => typeof value === 'number')
      const value = isCast ? ':value="String(value)"' : ':value'
      return element(use('ElOption'), [loop, ':key="value"', value, label])
    },

    /** A field of `record` as a reader sees it. */
    shown(field: Field, record: string): string {
      const value = `${record}.${field.name}`
      const { yes, no } = plan.words
      if (field.kind === 'boolean') return `${value} ? ${expression(yes)} : ${expression(no)}`
      let words = choice(field, value)
      if (field.kind === 'date')
        words = `${i18n('d')}(${value}, { dateStyle: 'medium', timeZone: 'UTC' })`
      if (field.kind === 'datetime')
        words = `${i18n('d')}(${value}, { dateStyle: 'medium', timeStyle: 'short' })`
      return words === value || field.required ? words : `${value} && ${words}`
    },

    /** The whole file. `head` and `body` stand before and after the call of `useI18n`. */
    finish(head: string, body: string, template: string): string {
      const moduleOf = (name: string) => MODULES.findLast(([names]) => names.test(name))?.[1]
      const importOf = (names: string[], from: string): string | 0 =>
        names.length && `import { ${names.sort(byName).join(', ')} } from '${from}'`
      const imports = MODULES.map(([, from]) =>
        importOf(
          [...imported].filter((name) => moduleOf(name) === from),
          from,
        ),
      )
      const script = paragraphs(
        lines(...imports, importOf([...own], './api.ts')),
        head,
        lines(
          fromI18n.size && `const { ${[...fromI18n].sort().reverse().join(', ')} } = useI18n()`,
          body,
        ),
      )
      return `<script setup lang="ts">\n${script}\n</script>\n\n<template>\n${template}\n</template>\n`
    },
  }
}

/** Types come last. */
const byName = (a: string, b: string): number =>
  Number(a.startsWith('type ')) - Number(b.startsWith('type ')) || a.localeCompare(b, 'en')
