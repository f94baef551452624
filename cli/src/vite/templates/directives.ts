import type { BindingMetadata } from '@vue/compiler-core'
import { parseSync, Visitor, type ESTree } from 'vite'
import { camelize, capitalize } from 'vue'
import { parse } from 'vue/compiler-sfc'

/** What the compiler must know of a directive. What it means is decided in the browser. */
export interface DirectiveSyntax {
  takes: 'codes' | 'roles' | 'action'
  modifiers: readonly string[]
  /** The dialects that have it. Absent for a directive that every app has. */
  dialects?: readonly string[]
}

const DIRECTIVES: Record<string, DirectiveSyntax> = {
  permission: { takes: 'codes', modifiers: ['any', 'none', 'disable'] },
  role: { takes: 'roles', modifiers: ['any', 'none', 'disable'] },
  action: { takes: 'action', modifiers: ['none', 'disable'] },
  hasPermi: { takes: 'codes', modifiers: ['disable'], dialects: ['ruoyi'] },
  hasPermission: { takes: 'codes', modifiers: ['disable'], dialects: ['spring'] },
  hasAnyPermission: { takes: 'codes', modifiers: ['disable'], dialects: ['spring'] },
  hasNoPermission: { takes: 'codes', modifiers: ['disable'], dialects: ['spring'] },
  hasRole: { takes: 'roles', modifiers: ['disable'], dialects: ['ruoyi', 'spring'] },
  hasAnyRole: { takes: 'roles', modifiers: ['disable'], dialects: ['spring'] },
}

function keyOf(property: ESTree.ObjectPropertyKind): string | undefined {
  if (property.type !== 'Property') return undefined
  const { key } = property
  if (key.type === 'Identifier') return key.name
  return key.type === 'Literal' ? camelize(String(key.value)) : undefined
}

/** The names under a component's `directives` option, of which Vue tells the compiler nothing. */
function directivesOption(file: string): string[] {
  if (!file.includes('directives')) return []
  const { script, scriptSetup } = parse(file, { sourceMap: false }).descriptor
  const names: string[] = []
  const visitor = new Visitor({
    ObjectExpression({ properties }) {
      const option = properties.find((property) => keyOf(property) === 'directives')
      if (option?.type !== 'Property' || option.value.type !== 'ObjectExpression') return
      names.push(...option.value.properties.flatMap((property) => keyOf(property) ?? []))
    },
  })
  for (const block of [script, scriptSetup]) {
    if (block) visitor.visit(parseSync(`script.${block.lang ?? 'js'}`, block.content).program)
  }
  return names
}

/** The permission directives of one component by camel-case name, less those it defines itself. */
export function directivesOf(
  file: string,
  bindings: BindingMetadata,
): Map<string, DirectiveSyntax> {
  const own = new Set<string>(directivesOption(file).map(capitalize))
  const isOwn = (name: string): boolean =>
    own.has(name) || `v${name}` in bindings || `V${name}` in bindings
  return new Map(Object.entries(DIRECTIVES).filter(([name]) => !isOwn(capitalize(name))))
}
