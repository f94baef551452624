import { CONTROLS, firstControlIn, isUsable, putFocus } from './elements.ts'

/** No event says that the focused element has been hidden, disabled or removed. */
const LOOK_MS = 100
const MOST_PLACES = 12
const PAGES = '.portico-scroller, .portico-widget'
/** The parts of the screen that come and go as a whole. */
const LAYERS = `${PAGES}, dialog, [popover], [aria-modal=true], .el-popper, .workspace`
const ROWS = 'tr, li, [role=row], [role=treeitem]'

/** Where the user was. It keeps no closed page in memory. */
interface Place {
  /** The element and its ancestors, as far as its layer. */
  path: WeakRef<Element>[]
  /** For each of those that is a row, how many came before it. */
  rows: number[]
  /** Unset outside all layers, as on the sign-in form. */
  layer: WeakRef<Element> | undefined
  isInPage: boolean
  isClick: boolean
}

function placeOf(element: Element, isClick: boolean): Place {
  const layer = element.closest(LAYERS)
  const path = [element]
  for (let one = element; layer && one !== layer && one.parentElement;)
    path.push((one = one.parentElement))
  return {
    path: path.map((one) => new WeakRef(one)),
    rows: path.map((one) =>
      one.matches(ROWS) ? [...(one.parentElement?.children ?? [])].indexOf(one) : -1,
    ),
    layer: layer ? new WeakRef(layer) : undefined,
    isInPage: layer?.matches(PAGES) ?? false,
    isClick,
  }
}

const elementOf = (place?: Place): Element | undefined => place?.path[0]?.deref()

/** The element itself, or the row that has taken its row's place, or what is left around it. */
function nearest({ path, rows }: Place): HTMLElement | undefined {
  const elements = path.map((one) => one.deref())
  const depth = elements.findIndex(isUsable)
  const around = elements[depth]
  if (!isUsable(around)) return undefined
  const position = rows[depth - 1] ?? -1
  if (position < 0) return around
  const siblings = [...around.children]
  const row = [...siblings.slice(position), ...siblings.slice(0, position).reverse()].find(isUsable)
  const control = row && firstControlIn(row)
  // On a switch or a Delete button, one more key would change a record that the user never chose.
  return control?.matches('a') ? control : (row ?? around)
}

/**
 * Catches a focus that has fallen to the body, and puts it near where it was, or where it was before
 * a popup or the sign-in form took it, or else on `page`. It never takes the focus from an element
 * that the user or an app has chosen, nor from another document. Returns what ends it.
 */
export function keepFocus(page: () => HTMLElement | null): () => void {
  /** The last place in each layer, the latest first. */
  let places: Place[] = []
  /** The focus only waits at `on`, as while a button is disabled during its work. */
  let waiting: { on: Element; for: Place | undefined } | undefined

  function note(element: Element, isClick = false): void {
    // A widget's frame may get the focus only from the user: see `guardFocus`.
    if (element === document.body || element.matches('iframe:not(main > *)')) return
    const place = placeOf(element, isClick)
    const others = places.filter((other) => other.layer?.deref() !== place.layer?.deref())
    places = [place, ...others].slice(0, MOST_PLACES)
  }

  function recover(last: Place): void {
    const element = elementOf(last)
    // A link or button loses it by being moved. Anything else on screen was left on purpose.
    if (isUsable(element) && (last.isClick || !element.matches('a, button'))) return
    const place = places.find((one) => one.isInPage || nearest(one))
    const heir = (place && nearest(place)) ?? page()
    if (!isUsable(heir)) return
    putFocus(heir)
    waiting = heir.tabIndex < 0 && heir !== elementOf(place) ? { on: heir, for: place } : undefined
  }

  function look(): void {
    const { activeElement: active, body } = document
    if (!active || (parent !== window && !document.hasFocus())) return
    const [last] = places
    if (active === body) return last && recover(last)
    if (active !== elementOf(last) || last?.isClick) note(active)
    if (active !== waiting?.on) return void (waiting = undefined)
    const awaited = elementOf(waiting.for)
    if (isUsable(awaited)) putFocus(awaited)
  }

  function hear({ type, target }: Event): void {
    if (!(target instanceof Element)) return
    if (type === 'focusin') return note(target)
    waiting = undefined
    const control = target.closest(CONTROLS)
    note(control && control.matches('a, button') ? control : target, true)
  }

  const timer = setInterval(look, LOOK_MS)
  const types = ['focusin', 'pointerdown']
  for (const type of types) addEventListener(type, hear, true)
  return () => {
    clearInterval(timer)
    for (const type of types) removeEventListener(type, hear, true)
  }
}
