import {
  createSimpleExpression,
  NodeTypes,
  type DirectiveNode,
  type ElementNode,
  type SourceLocation,
} from '@vue/compiler-core'
import { camelize } from 'vue'

export type Prop = ElementNode['props'][number]

/** Reports a mistake in a template, which fails the build. */
export type Report = (message: string, at: SourceLocation) => void

function isDirective(prop: Prop, ...names: string[]): prop is DirectiveNode {
  return prop.type === NodeTypes.DIRECTIVE && names.includes(prop.name)
}

export function findDirective(element: ElementNode, ...names: string[]): DirectiveNode | undefined {
  return element.props.find((prop) => isDirective(prop, ...names))
}

/** A directive's argument, unless it is dynamic. */
export function staticArgument({ arg }: DirectiveNode): string | undefined {
  return arg?.type === NodeTypes.SIMPLE_EXPRESSION && arg.isStatic ? arg.content : undefined
}

/** A prop by its camel-case name, whether it is bound or plain, and however it is spelt. */
export function findProp(element: ElementNode, name: string): Prop | undefined {
  return element.props.find((prop) => {
    if (prop.type === NodeTypes.ATTRIBUTE) return camelize(prop.name) === name
    return prop.name === 'bind' && camelize(staticArgument(prop) ?? '') === name
  })
}

/** An expression as JavaScript that is safe to put within another. */
export function sourceOf(expression: DirectiveNode['exp']): string {
  if (expression?.type !== NodeTypes.SIMPLE_EXPRESSION) return 'undefined'
  const { content, isStatic } = expression
  if (isStatic) return JSON.stringify(content)
  // A line comment at its end would swallow the parenthesis.
  return content.includes('//') ? `(${content}\n)` : `(${content})`
}

/** A prop's value as JavaScript. */
export function valueOf(prop: Prop): string {
  if (prop.type === NodeTypes.ATTRIBUTE) return JSON.stringify(prop.value?.content ?? '')
  return prop.exp ? sourceOf(prop.exp) : camelize(staticArgument(prop) ?? '')
}

export function createDirective(
  name: string,
  source: string,
  loc: SourceLocation,
  argument?: string,
): DirectiveNode {
  return {
    type: NodeTypes.DIRECTIVE,
    name,
    exp: createSimpleExpression(source, false, loc),
    arg: argument === undefined ? undefined : createSimpleExpression(argument, true, loc),
    modifiers: [],
    loc,
  }
}

export function removeProps(element: ElementNode, ...props: (Prop | undefined)[]): void {
  element.props = element.props.filter((prop) => !props.includes(prop))
}
