import {
  createSimpleExpression,
  ElementTypes,
  NodeTypes,
  type ElementNode,
  type TemplateChildNode,
} from '@vue/compiler-core'
import { createDirective, findDirective, findProp, removeProps, sourceOf } from './nodes.ts'

const BRANCH = ['if', 'else-if', 'else']

/** The later branches of the `v-if` chain that `element` is in. */
function branchesAfter(element: ElementNode, siblings: TemplateChildNode[]): ElementNode[] {
  const branches: ElementNode[] = []
  for (const sibling of siblings.slice(siblings.indexOf(element) + 1)) {
    if (sibling.type === NodeTypes.COMMENT) continue
    if (sibling.type === NodeTypes.TEXT && !sibling.content.trim()) continue
    if (sibling.type !== NodeTypes.ELEMENT || !findDirective(sibling, 'else-if', 'else')) break
    branches.push(sibling)
  }
  return branches
}

/** Adds to an element's own condition, if it has one. */
function addCondition(element: ElementNode, condition: string): void {
  const branch = findDirective(element, ...BRANCH)
  const name = !branch || branch.name === 'if' ? 'if' : 'else-if'
  const both = branch?.exp ? `${sourceOf(branch.exp)} && ${condition}` : condition
  removeProps(element, branch)
  element.props.unshift(createDirective(name, both, branch?.loc ?? element.loc))
  // The parser takes a <template> with none of Vue's own directives for the HTML element.
  if (element.tag === 'template') Object.assign(element, { tagType: ElementTypes.TEMPLATE })
}

/**
 * The chain stays flat, since a nested `v-if` renders a fragment, which neither a component's root
 * nor `<Transition>` nor a named slot can be. Later branches are told when this one was chosen.
 */
function showBranchIf(
  element: ElementNode,
  condition: string,
  siblings: TemplateChildNode[],
): void {
  const own = findDirective(element, 'if', 'else-if')?.exp
  if (own) {
    for (const later of branchesAfter(element, siblings)) addCondition(later, `!${sourceOf(own)}`)
  }
  addCondition(element, condition)
}

/** Vue runs `v-if` before `v-for`, so the loop moves to a wrapper and each item is checked. */
function showItemsIf(element: ElementNode, condition: string, siblings: TemplateChildNode[]): void {
  const memo = findDirective(element, 'memo')
  const moved = [
    findDirective(element, ...BRANCH),
    findDirective(element, 'for'),
    findProp(element, 'key'),
  ]
  removeProps(element, memo, ...moved)
  addCondition(element, condition)

  const props = moved.filter((prop) => prop !== undefined)
  if (memo)
    props.push(createDirective('memo', `[...${sourceOf(memo.exp)}, ${condition}]`, memo.loc))
  siblings[siblings.indexOf(element)] = {
    ...element,
    tag: 'template',
    tagType: ElementTypes.TEMPLATE,
    props,
    children: [element],
    codegenNode: undefined,
  }
}

/** Makes `element` render only while `condition` holds. */
export function showIf(
  element: ElementNode,
  condition: string,
  siblings: TemplateChildNode[],
): void {
  const slot = element.tag === 'template' && findDirective(element, 'slot')
  if (!findDirective(element, 'for')) {
    showBranchIf(element, condition, siblings)
  } else if (!slot) {
    showItemsIf(element, condition, siblings)
  } else {
    // A loop over slots can be neither wrapped nor conditional. No component renders this name.
    const name = slot.arg ? sourceOf(slot.arg) : '"default"'
    slot.arg = createSimpleExpression(`${condition} ? ${name} : "portico:denied"`, false, slot.loc)
  }
}

export function enableIf(element: ElementNode, condition: string): void {
  element.props.push(createDirective('bind', `$guard.disable(!(${condition}))`, element.loc))
}
