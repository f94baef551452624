import { NodeTypes, type NodeTransform, type TemplateChildNode } from '@vue/compiler-core'
import type { DeclaredApp } from '../app/evaluateEntry.ts'
import { enableIf, showIf } from './conditions.ts'
import { checkCodes } from './declared.ts'
import { directivesOf } from './directives.ts'
import { findProp, valueOf, type Report } from './nodes.ts'
import { redirectPopup } from './popups.ts'
import { takeChecks, type Template } from './takeChecks.ts'

function rewrite(siblings: TemplateChildNode[], template: Template): void {
  for (const node of [...siblings]) {
    if (node.type !== NodeTypes.ELEMENT) continue
    rewrite(node.children, template)
    redirectPopup(node)

    const codes = /^[Cc]an$/.test(node.tag) && findProp(node, 'permission')
    if (codes) checkCodes(valueOf(codes), template.app, codes.loc, template.report)

    const { shown, enabled } = takeChecks(node, template)
    if (enabled.length > 0) enableIf(node, enabled.join(' && '))
    if (shown.length > 0) showIf(node, shown.join(' && '), siblings)
  }
}

/**
 * Compiles permission directives into conditionals. It rewrites the whole template on meeting its
 * root, because on any other node Vue has dealt with `v-if` and `v-for` before a plugin's turn.
 */
export function templateTransform(getApp: () => DeclaredApp): NodeTransform {
  return (root, { filename, bindingMetadata, onError }) => {
    if (root.type !== NodeTypes.ROOT) return
    const app = getApp()
    const report: Report = (message, loc) => {
      const error = new SyntaxError(`${filename}:${loc.start.line}: ${message}`)
      onError(Object.assign(error, { code: 'PORTICO', loc }))
    }
    const directives = directivesOf(root.source, bindingMetadata)
    rewrite(root.children, { app, directives, report })
  }
}
