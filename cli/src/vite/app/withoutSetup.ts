import MagicString from 'magic-string'
import { parseSync, Visitor, type ESTree } from 'vite'

/**
 * An entry less the `setup` or `render` of its `defineApp`, and less the imports that only this uses.
 * They are no part of the manifest, and many libraries fail on being loaded outside a browser.
 */
export function withoutSetup(code: string): string {
  const { program } = parseSync('entry.js', code)
  const imports = program.body.filter((node) => node.type === 'ImportDeclaration')
  const names: (ESTree.Span & { name: string })[] = []
  let setup: ESTree.Span | undefined
  new Visitor({
    Identifier: (node) => void names.push(node),
    CallExpression({ callee, arguments: [options] }) {
      if (!isNamed(callee, 'defineApp') || options?.type !== 'ObjectExpression') return
      setup = options.properties.find(
        (one) =>
          one.type === 'Property' && (isNamed(one.key, 'setup') || isNamed(one.key, 'render')),
      )
    },
  }).visit(program)
  if (!setup) return code

  const gone: ESTree.Span[] = [setup, ...imports]
  const isKept = ({ start }: ESTree.Span) =>
    gone.every((one) => start < one.start || start >= one.end)
  const used = new Set(names.filter(isKept).map(({ name }) => name))
  const result = new MagicString(code).overwrite(setup.start, setup.end, 'setup: undefined')
  for (const { specifiers, start, end } of imports) {
    const isNeeded = specifiers.length === 0 || specifiers.some(({ local }) => used.has(local.name))
    if (!isNeeded) result.remove(start, end)
  }
  return result.toString()
}

function isNamed(node: ESTree.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name
}
