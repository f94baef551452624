import { createHash } from 'node:crypto'
import postcss, { AtRule, type Node, type Root } from 'postcss'
import nesting from 'postcss-nesting'
import {
  collectAnimations,
  KEYFRAMES,
  noAnimations,
  renameAnimations,
  type Animations,
} from './animations.ts'
import { scopeSelector } from './scopeSelector.ts'

export interface StyleOwner {
  app: string
  /** Absent in development, where any version of the app matches. */
  version?: string
}

/** The first parenthesis of an `@scope` rule, which holds the selectors of its roots. */
const SCOPE_ROOTS = /^\((.*?)\)(?=\s*(to\s*\(|$))/s

/** Flat, because only a whole selector shows whether it starts at `html` or `body`. */
export function parseSheet(css: string, from: string): Root {
  return postcss([nesting()]).process(css, { from, map: false }).sync().root as Root
}

/** Whether the selectors in `node` are keyframe offsets, or relative to something that is scoped. */
function isRelative({ parent }: Node): boolean {
  if (!parent) return false
  if (parent.type === 'rule') return true
  const confines =
    parent instanceof AtRule &&
    (KEYFRAMES.test(parent.name) || (parent.name === 'scope' && SCOPE_ROOTS.test(parent.params)))
  return confines || isRelative(parent)
}

export function scopeSheet(
  sheet: Root,
  { app, version }: StyleOwner,
  animations: Animations,
): string {
  const match = version === undefined ? `^="${app}@"` : `="${app}@${version}"`
  // `:where` adds no specificity, so the app's rules weigh what their author meant.
  const scope = `:where([data-app${match}])`

  sheet.walkRules((rule) => {
    if (!isRelative(rule)) rule.selector = scopeSelector(rule.selector, scope)
  })
  sheet.walkAtRules('scope', (rule) => {
    if (isRelative(rule)) return
    rule.params = rule.params.replace(
      SCOPE_ROOTS,
      (_, roots: string) => `(${scopeSelector(roots, scope)})`,
    )
  })
  renameAnimations(sheet, animations, createHash('sha256').update(scope).digest('hex').slice(0, 8))
  return sheet.toString()
}

/** Scopes all of an app's sheets together, as one may use the keyframes of another. */
export function scopeSheets(files: Map<string, string>, owner: StyleOwner): Map<string, string> {
  const sheets = [...files].map(([name, css]) => ({ name, sheet: parseSheet(css, name) }))
  const animations = noAnimations()
  for (const { sheet } of sheets) collectAnimations(sheet, animations)
  return new Map(sheets.map(({ name, sheet }) => [name, scopeSheet(sheet, owner, animations)]))
}
