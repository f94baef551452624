import { isIdentifier } from '../resource/names.ts'

/** A value as code. A text can end neither its quotes nor a `<script>` around it. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/<(?=[/!])/g, '\\u003c')
}

/** A name as the key of an object. */
export const keyOf = (name: string): string =>
  isIdentifier(name) ? name : name === '__proto__' ? `[${literal(name)}]` : literal(name)

/** Reads `path` from an object, as in `data.page.total`. */
export function memberAt(object: string, path: string[] = []): string {
  return (
    object + path.map((name) => (isIdentifier(name) ? `.${name}` : `[${literal(name)}]`)).join('')
  )
}

/** A text as it goes into a template, where nothing in it is markup or an expression. */
export function escapeHtml(text: string): string {
  const entities: Record<string, string> = {
    '&': 'amp',
    '<': 'lt',
    '>': 'gt',
    '"': 'quot',
    '{': '#123',
  }
  return text.replace(/[&<>"{]/g, (character) => `&${entities[character]};`)
}

/** An attribute whose value is code. Plain strings in it get single quotes, which need no entities. */
export function bind(name: string, code: string): string {
  const quoted = code.replace(/"(\\.|[^"\\])*"/g, (text) =>
    /['\\]/.test(text) ? text : `'${text.slice(1, -1)}'`,
  )
  return `${name}="${quoted.replace(/&(?![& ])|"/g, escapeHtml)}"`
}

type Part = string | false | undefined | 0

/** These join the parts that are there. */
export const lines = (...parts: Part[]): string => parts.filter(Boolean).join('\n')
export const paragraphs = (...parts: Part[]): string => parts.filter(Boolean).join('\n\n')
export const object = (...members: Part[]): string => `{ ${members.filter(Boolean).join(', ')} }`

export function element(name: string, attributes: Part[], content = ''): string {
  const start = [name, ...attributes].filter(Boolean).join(' ')
  return content ? `<${start}>\n${content}\n</${name}>` : `<${start} />`
}
