import { ElementTypes, NodeTypes, type DirectiveNode, type ElementNode } from '@vue/compiler-core'
import { camelize } from 'vue'
import type { DeclaredApp } from '../app/evaluateEntry.ts'
import { checkAction, checkCodes } from './declared.ts'
import type { DirectiveSyntax } from './directives.ts'
import { removeProps, sourceOf, staticArgument, type Report } from './nodes.ts'

export interface Template {
  app: DeclaredApp
  directives: Map<string, DirectiveSyntax>
  report: Report
}

/** As JavaScript, the conditions on which an element is shown, and on which it is enabled. */
export interface Checks {
  shown: string[]
  enabled: string[]
}

function subjectOf(
  directive: DirectiveNode,
  { takes }: DirectiveSyntax,
  template: Template,
): string {
  const { app, report } = template
  const { name, arg, exp, loc } = directive

  if (takes === 'action') {
    const action = staticArgument(directive)
    if (!arg || exp) report('v-action takes a name and no value, as in v-action:add.', loc)
    else if (action) checkAction(action, app, loc, report)
    return sourceOf(arg)
  }

  const value = sourceOf(exp)
  if (arg) report(`v-${name} takes a value and no argument.`, loc)
  // JavaScript would drop all but the last, and so ask for less than the author meant.
  if (exp?.ast && exp.ast.type === 'SequenceExpression') {
    report(`Put the ${takes} of v-${name} in an array.`, loc)
  }
  if (takes === 'codes') checkCodes(value, app, loc, report)
  return value
}

/** Removes an element's permission directives, and returns what they ask as calls to `$guard`. */
export function takeChecks(element: ElementNode, template: Template): Checks {
  const checks: Checks = { shown: [], enabled: [] }

  for (const prop of element.props) {
    const syntax = prop.type === NodeTypes.DIRECTIVE && template.directives.get(camelize(prop.name))
    if (!syntax) continue
    removeProps(element, prop)
    const fail = (message: string): void => template.report(`v-${prop.name} ${message}`, prop.loc)

    // Left alone, Vue would skip the unknown directive and show the element to everyone.
    if (syntax.dialects?.every((dialect) => dialect !== template.app.dialect)) {
      fail(`needs dialect: '${syntax.dialects.join("' or '")}' in defineApp.`)
    }

    const modifiers = prop.modifiers.map(({ content }) => content)
    const quantities = modifiers.filter((modifier) => modifier !== 'disable')
    const disables = modifiers.includes('disable')
    const unknown = modifiers.find((modifier) => !syntax.modifiers.includes(modifier))
    if (unknown) fail(`has no modifier .${unknown}. It takes .${syntax.modifiers.join(', .')}.`)
    else if (quantities.length > 1) fail('takes .any or .none, not both.')
    if (disables && (element.tag === 'template' || element.tagType === ElementTypes.SLOT)) {
      fail(`cannot disable a <${element.tag}>, which renders no element of its own.`)
    }

    const parameters = [
      JSON.stringify(camelize(prop.name)),
      subjectOf(prop, syntax, template),
      ...quantities.map((quantity) => JSON.stringify(quantity)),
    ]
    checks[disables ? 'enabled' : 'shown'].push(`$guard.allows(${parameters.join(', ')})`)
  }
  return checks
}
