const FIELDS =
  'textarea, [contenteditable], input:not([type=search], [type=password], [type=checkbox], [type=radio], [type=range])'
const MOST_FIELDS = 50

const isDrawn = (element: Element): boolean => element.getClientRects().length > 0

function hasText(field: Element | undefined): boolean {
  if (!field?.isConnected) return false
  return Boolean('value' in field ? field.value : field.textContent) && isDrawn(field)
}

/**
 * For an app that cannot say what is unsaved: reports whether a view still shows a field with text that
 * the user typed. `shown` gives the view on screen, as a hidden one's fields say nothing. Returns what ends it.
 */
export function watchTyping<View extends object>(
  shown: () => View | undefined,
  report: (view: View, isTyped: boolean) => void,
): () => void {
  /** A field that has gone stays listed, as `<KeepAlive>` may bring it back. */
  const known = new WeakMap<View, { fields: WeakRef<Element>[]; isTyped: boolean }>()
  const changes = new MutationObserver(look)

  function look(): void {
    const view = shown()
    const state = view && known.get(view)
    if (!state || !isDrawn(document.documentElement)) return
    const isTyped = state.fields.some((field) => hasText(field.deref()))
    if (isTyped !== state.isTyped) report(view, (state.isTyped = isTyped))
  }

  function hear(event: Event): void {
    const [field] = event.composedPath()
    const view = shown()
    if (!view || !(field instanceof Element) || !field.matches(FIELDS)) return
    const { fields = [], isTyped = false } = known.get(view) ?? {}
    const others = fields.filter((other) => other.deref() !== field).slice(0, MOST_FIELDS)
    known.set(view, { fields: [new WeakRef(field), ...others], isTyped })
    // No event says that an app has emptied a field or closed a form, but the page changes with it.
    changes.observe(document, { subtree: true, childList: true, attributes: true })
    look()
  }

  addEventListener('input', hear, true)
  return () => {
    removeEventListener('input', hear, true)
    changes.disconnect()
  }
}
