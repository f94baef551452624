/** Whether a node is in a view that is off screen, or among its popups. */
export function isHidden(node: Node | null | undefined): boolean {
  const element = node instanceof Element ? node : node?.parentElement
  return Boolean(element?.closest('.portico-away, [data-popups=""]'))
}
