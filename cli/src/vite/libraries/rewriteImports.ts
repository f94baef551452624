import MagicString from 'magic-string'
import { parseSync, Visitor, type ESTree } from 'vite'
import { camelize, capitalize } from 'vue'
import { ELEMENT_PLUS } from './elementPlus.ts'

export interface ImportPlan {
  isComponent(name: string): boolean
  /** The module to take one of Element Plus's exports from. */
  sourceOf(name: string): string
}

type Specifier = ESTree.ImportDeclarationSpecifier | ESTree.ExportSpecifier

const WHOLE_PACKAGE = /^element-plus(\/es(\/index(\.mjs)?)?)?$/

const DIRECTIVES = new Map([
  ['loading', 'ElLoadingDirective'],
  ['infinite-scroll', 'ElInfiniteScroll'],
  ['popover', 'ElPopoverDirective'],
])

/** Which export a specifier takes. None for default and namespace imports. */
function takenName(specifier: Specifier): string | undefined {
  if (specifier.type !== 'ImportSpecifier' && specifier.type !== 'ExportSpecifier') return undefined
  const name = specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local
  return name.type === 'Identifier' ? name.name : name.value
}

/** The export that a compiled template means when it looks up a tag or directive by name. */
function lookedUpName({ callee, arguments: [name] }: ESTree.CallExpression): string | undefined {
  if (callee.type !== 'Identifier' || name?.type !== 'Literal') return undefined
  if (callee.name === '_resolveDirective') return DIRECTIVES.get(String(name.value))
  if (callee.name !== '_resolveComponent') return undefined
  const component = capitalize(camelize(String(name.value)))
  return /^El[A-Z]/.test(component) ? component : undefined
}

/** Takes each Element Plus name from where `plan` says, also those that a template never imported. */
export function rewriteImports(code: string, plan: ImportPlan): MagicString {
  const result = new MagicString(code)
  const missing = new Set<string>()

  function split(node: ESTree.ImportDeclaration | ESTree.ExportNamedDeclaration): void {
    if (!node.source || !WHOLE_PACKAGE.test(node.source.value)) return
    const keyword = node.type === 'ImportDeclaration' ? 'import' : 'export'
    const statements = node.specifiers.map((specifier) => {
      const text = code.slice(specifier.start, specifier.end)
      const name = takenName(specifier)
      return name
        ? `${keyword} { ${text} } from '${plan.sourceOf(name)}';`
        : `import ${text} from '${ELEMENT_PLUS}';`
    })
    result.overwrite(node.start, node.end, statements.join(' ') || ';')
  }

  new Visitor({
    ImportDeclaration: split,
    ExportNamedDeclaration: split,
    CallExpression(node) {
      const name = lookedUpName(node)
      if (!name || !plan.isComponent(name)) return
      missing.add(name)
      result.overwrite(node.start, node.end, `__portico_${name}`)
    },
  }).visit(parseSync('module.js', code).program)

  for (const name of missing) {
    result.prepend(`import { ${name} as __portico_${name} } from '${plan.sourceOf(name)}';`)
  }
  return result
}
