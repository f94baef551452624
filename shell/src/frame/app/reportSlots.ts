import type { SlotOffer } from '@portico/shared/host'
import type { Box, FrameSlot, SlotMethods } from '../../loader/isolated/wire/methods.ts'
import type { Shell } from '../connect.ts'
import { MODAL, POPUPS, shownOf } from './popups.ts'

/** No event says that an element has moved. */
const LOOK_MS = 100

export interface Slots extends Omit<SlotMethods, 'setProps'> {
  offer(id: string, element: HTMLElement, slot: SlotOffer | undefined): void
  forget(id: string): void
}

/** Keeps the shell told of where each page's slots are, so that it can lay their widgets on top. */
export function reportSlots(shell: Shell): Slots {
  const offers = new Map<HTMLElement, SlotOffer & { id: string; key: number }>()
  /** What the shell was last told of each page. */
  const told = new Map<string, string>()
  let lastKey = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  function report(): void {
    clearTimeout(timer)
    for (const [id, last] of told) {
      const slots = [...offers].flatMap(([element, { id: owner, ...offer }]): FrameSlot[] =>
        owner === id ? [{ ...offer, place: placeOf(element) }] : [],
      )
      const text = JSON.stringify(slots)
      told.set(id, text)
      if (text !== last) shell.offer(id, slots).catch(console.error)
    }
    if ([...offers.keys()].some(({ hidden }) => !hidden)) timer = setTimeout(report, LOOK_MS)
  }

  const elementOf = (key: number) => [...offers].find(([, offer]) => offer.key === key)?.[0]
  addEventListener('scroll', report, { capture: true, passive: true })
  addEventListener('resize', report)

  return {
    offer(id, element, slot) {
      if (slot) offers.set(element, { ...slot, id, key: offers.get(element)?.key ?? ++lastKey })
      else offers.delete(element)
      if (slot && !told.has(id)) told.set(id, '')
      // Once for all that one rendering has offered.
      clearTimeout(timer)
      timer = setTimeout(report)
    },
    forget(id) {
      told.delete(id)
      for (const [element, offer] of offers) if (offer.id === id) offers.delete(element)
    },
    fill(key, isFilled) {
      elementOf(key)?.toggleAttribute('hidden', !isFilled)
      elementOf(key)?.toggleAttribute('data-filled', isFilled)
      report()
    },
    scrollAround(key, pixels) {
      for (const box of boxesAround(elementOf(key), /auto|scroll/)) {
        const before = box.scrollTop
        box.scrollBy({ top: pixels, behavior: 'instant' })
        if (box.scrollTop !== before) return
      }
    },
  }
}

function placeOf(element: HTMLElement): FrameSlot['place'] {
  if (element.closest('.portico-away') || element.getClientRects().length === 0) return undefined
  const box = boxOf(element)
  const visible = boxesAround(element, /auto|scroll|hidden|clip/)
    .map(boxOf)
    .reduce(overlapOf, box)
  const isCovered = shownOf(`${MODAL}, ${POPUPS}`).some(
    (popup) => !popup.contains(element) && hasArea(overlapOf(visible, boxOf(popup))),
  )
  return isCovered ? undefined : { box, visible }
}

/** The ancestors with such an `overflow`, the nearest first. Those of a fixed one do not count. */
function boxesAround(element: Element | undefined, overflow: RegExp): Element[] {
  const parent = element?.parentElement
  if (!parent || parent === document.body) return []
  const { overflowY, position } = getComputedStyle(parent)
  const further = position === 'fixed' ? [] : boxesAround(parent, overflow)
  return overflow.test(overflowY) ? [parent, ...further] : further
}

function boxOf(element: Element): Box {
  const { top, left, width, height } = element.getBoundingClientRect()
  return { top, left, width, height }
}

function overlapOf(a: Box, b: Box): Box {
  const [top, left] = [Math.max(a.top, b.top), Math.max(a.left, b.left)]
  const width = Math.max(Math.min(a.left + a.width, b.left + b.width) - left, 0)
  const height = Math.max(Math.min(a.top + a.height, b.top + b.height) - top, 0)
  return { top, left, width, height }
}

const hasArea = ({ width, height }: Box): boolean => width * height > 0
