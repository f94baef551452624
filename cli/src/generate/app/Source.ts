import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse, parseExpression } from '@babel/parser'
import type { Node, ObjectExpression, Statement } from '@babel/types'
import MagicString from 'magic-string'
import { formatMembers, styleOf, type Style } from './format.ts'

/** A team's file. Additions go in between its text, none of which is rewritten. */
export type Source = ReturnType<typeof openSource>

export function openSource(
  root: string,
  file: string,
  text = readFileSync(join(root, file), 'utf8'),
) {
  const isJson = file.endsWith('.json')
  const statements = statementsIn(file, text)
  const edited = new MagicString(text)
  const style: Style = styleOf(text)
  const lines = (added: string): string =>
    added.replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n')
  const indentAt = (offset: number): string =>
    /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? ''

  /** What an expression stands for, past `satisfies`, `as` and the file's own constants. */
  function valueOf(node: Node | null | undefined, depth = 0): Node | undefined {
    if (node?.type === 'TSSatisfiesExpression' || node?.type === 'TSAsExpression') {
      return valueOf(node.expression, depth)
    }
    if (node?.type !== 'Identifier' || depth > 8) return node ?? undefined
    const declared = statements
      .map((one) => (one.type === 'ExportNamedDeclaration' ? one.declaration : one))
      .flatMap((one) => (one?.type === 'VariableDeclaration' ? one.declarations : []))
      .find(({ id }) => id.type === 'Identifier' && id.name === node.name)
    return declared ? valueOf(declared.init, depth + 1) : node
  }

  const imports = statements.filter((one) => one.type === 'ImportDeclaration')
  const exported = statements.find((one) => one.type === 'ExportDefaultDeclaration')
  const [first] = statements

  return {
    file,
    text,
    style,
    defaultExport:
      isJson && first?.type === 'ExpressionStatement'
        ? first.expression
        : valueOf(exported?.declaration),
    result: (): string => edited.toString(),

    /** The members of an object that is written out, by name. */
    membersOf(node: Node | undefined): Map<string, Node | undefined> {
      const members = new Map<string, Node | undefined>()
      for (const member of node?.type === 'ObjectExpression' ? node.properties : []) {
        if (member.type === 'SpreadElement' || member.computed) continue
        const { key } = member
        const name = key.type === 'Identifier' ? key.name : 'value' in key ? String(key.value) : ''
        members.set(name, member.type === 'ObjectProperty' ? valueOf(member.value) : member)
      }
      return members
    },

    valueOf,

    /** The module that a name is imported from. */
    importOf: (name: string): string | undefined =>
      imports.find(({ specifiers }) => specifiers.some(({ local }) => local.name === name))?.source
        .value,

    addImport(name: string, from: string): void {
      const quote = style.singleQuote ? "'" : '"'
      const line = `import ${name} from ${quote}${from}${quote}${style.semi ? ';' : ''}`
      const last = imports.at(-1)
      const comment = last?.trailingComments?.find(
        ({ loc }) => loc?.start.line === last.loc?.end.line,
      )
      const end = (comment ?? last)?.end
      if (end) edited.appendLeft(end, lines(`\n${line}`))
      else edited.appendLeft(text.startsWith('\uFEFF') ? 1 : 0, lines(`${line}\n\n`))
    },

    /** Adds members after the object's last, in the file's own indentation. */
    async addMembers(object: ObjectExpression, code: string): Promise<void> {
      const [open, close] = [object.start ?? 0, (object.end ?? 0) - 1]
      const last = object.properties.at(-1)
      const outer = indentAt(open)
      const isOpenedUp = last && last.loc?.start.line !== object.loc?.start.line
      const inner = isOpenedUp ? indentAt(last.start ?? 0) : outer + style.indent
      const members = await formatMembers(code, inner, style, isJson)

      if (last && !object.extra?.['trailingComma']) edited.appendLeft(last.end ?? 0, ',')
      const end = text.slice(0, close).trimEnd().length
      if (end < close) edited.remove(end, close)
      edited.appendLeft(end, lines(`\n${members}\n${outer}`))
    },
  }
}

function statementsIn(file: string, text: string): Statement[] {
  try {
    if (file.endsWith('.json'))
      return [{ type: 'ExpressionStatement', expression: parseExpression(text) }]
    return parse(text, { sourceType: 'module', plugins: ['typescript'] }).program.body
  } catch (cause) {
    throw new Error(`${file} has a syntax error: ${(cause as Error).message}`, { cause })
  }
}
