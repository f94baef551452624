import { distance } from '@portico/shared/i18n'
import type { SourceLocation } from '@vue/compiler-core'
import { parseSync, type ESTree } from 'vite'
import type { DeclaredApp } from '../app/evaluateEntry.ts'
import type { Report } from './nodes.ts'

function suggestion(word: string, declared: readonly string[]): string {
  const [nearest] = declared.toSorted((a, b) => distance(word, a) - distance(word, b))
  return nearest ? ` Did you mean "${nearest}"?` : ''
}

/** The strings that an expression can give as they stand: not those that it compares or passes on. */
function literalsIn(node: ESTree.Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Literal':
      return typeof node.value === 'string' ? [node.value] : []
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis.map(({ value }) => value.raw) : []
    case 'ArrayExpression':
      return node.elements.flatMap(literalsIn)
    case 'SequenceExpression':
      return node.expressions.flatMap(literalsIn)
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(literalsIn)
    case 'LogicalExpression':
      return literalsIn(node.right)
    case 'ExpressionStatement':
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return literalsIn(node.expression)
    default:
      return []
  }
}

export function checkCodes(
  source: string,
  app: DeclaredApp,
  at: SourceLocation,
  report: Report,
): void {
  // The back end declares its own codes, so a team lists them only if it wants this check.
  if (app.manifest.backend && app.codes.length === 0) return
  for (const code of literalsIn(parseSync('value.ts', source).program.body[0])) {
    if (app.codes.includes(code)) continue
    const whose = app.manifest.backend ? "the back end's codes" : "another app's code"
    report(
      `The app declares no code "${code}".${suggestion(code, app.codes)} List ${whose} in otherCodes.`,
      at,
    )
  }
}

export function checkAction(
  name: string,
  app: DeclaredApp,
  at: SourceLocation,
  report: Report,
): void {
  const names = app.manifest.pages.flatMap(({ actions }) => actions.map(({ key }) => key))
  if (names.includes(name)) return
  report(`No page declares the action "${name}".${suggestion(name, names)}`, at)
}
