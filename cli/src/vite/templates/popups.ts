import { NodeTypes, type ElementNode } from '@vue/compiler-core'
import { camelize, capitalize } from 'vue'
import { createDirective, findProp, removeProps, valueOf } from './nodes.ts'

/** On `body` a popup would lose the app's styles, and stay on screen over other tabs. */
export function redirectPopup(element: ElementNode): void {
  const tag = capitalize(camelize(element.tag))

  if (tag === 'Teleport') {
    const to = findProp(element, 'to')
    if (!to || !/^\(?["'`]body["'`]\)?$/.test(valueOf(to))) return
    removeProps(element, to)
    element.props.push(createDirective('bind', '$popups', to.loc, 'to'))
  } else if (tag === 'ElDialog' || tag === 'ElDrawer') {
    const toBody = findProp(element, 'appendToBody')
    if (!toBody || findProp(element, 'appendTo')) return
    // "body" is the default, and means no teleport while append-to-body is false.
    const target =
      toBody.type === NodeTypes.ATTRIBUTE ? '$popups' : `${valueOf(toBody)} ? $popups : "body"`
    element.props.unshift(createDirective('bind', target, toBody.loc, 'append-to'))
  }
}
