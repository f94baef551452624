import { watchEffect } from 'vue'
import type { ViewOpening } from '../release/release.ts'
import type { FramePage } from './greetPage.ts'
import type { FrameSlot } from './wire/methods.ts'
import { readSlots } from './readSlots.ts'
import './overlay.css'

/** For so long after a change a slot takes no click, or its page could slip a button under one. */
const SETTLING_MS = 300
/** A new slot or new props wait this long, or a page could make its widgets flood their services. */
const OFFER_MS = 100

export interface Overlay {
  /** Replaces the slots of one page. */
  show(view: ViewOpening, slots: unknown): void
  end(): void
}

interface StandIn {
  update(slot: FrameSlot): void
  remove(): void
}

/**
 * Lies on a frame, and holds an element for each slot of its pages. The shell fills these as it
 * does a trusted page's own, so no widget is ever in the frame's document.
 */
export function createOverlay(frame: HTMLIFrameElement, tell: FramePage['tell']): Overlay {
  const layer = Object.assign(document.createElement('div'), { className: 'portico-overlay' })
  const pages = new Map<string, Map<number, StandIn>>()
  frame.after(layer)

  return {
    show(view, given) {
      const slots = new Map(readSlots(given).map((slot) => [slot.key, slot]))
      const standIns = pages.get(view.id) ?? new Map<number, StandIn>()
      for (const [key, { remove }] of standIns)
        if (!slots.has(key) && standIns.delete(key)) remove()
      for (const [key, slot] of slots) {
        if (!standIns.has(key)) standIns.set(key, createStandIn(layer, view, key, tell))
        standIns.get(key)?.update(slot)
      }
      if (standIns.size > 0) pages.set(view.id, standIns)
      else pages.delete(view.id)
    },
    end() {
      for (const standIns of pages.values()) standIns.forEach(({ remove }) => remove())
      layer.remove()
    },
  }
}

function createStandIn(
  layer: HTMLElement,
  { host, active }: ViewOpening,
  key: number,
  tell: FramePage['tell'],
): StandIn {
  const element = Object.assign(document.createElement('div'), { hidden: true })
  const stop = watchEffect(() => element.classList.toggle('portico-away', !active()))
  const filling = new MutationObserver(() => tell((remote) => remote.fill(key, !element.hidden)))
  let last: FrameSlot | undefined
  let settling: ReturnType<typeof setTimeout> | undefined
  let offering: ReturnType<typeof setTimeout> | undefined

  function offerLast(): void {
    offering = undefined
    if (last) host.offer?.(element, { name: last.name, json: last.json })
  }

  function passWheel(event: WheelEvent): void {
    const { deltaY } = event
    const within = event
      .composedPath()
      .filter((one) => one instanceof Element && element.contains(one))
    if ((within as Element[]).some((one) => canScroll(one, deltaY))) return
    tell((remote) => remote.scrollAround(key, deltaY))
  }

  filling.observe(element, { attributeFilter: ['hidden'] })
  element.addEventListener('wheel', passWheel, { passive: true })
  layer.append(element)

  return {
    update(slot) {
      if (JSON.stringify(slot) === JSON.stringify(last)) return
      const { name, json, place } = slot
      if (name !== last?.name || json !== last.json) offering ??= setTimeout(offerLast, OFFER_MS)
      last = slot
      put(element, place)
      element.classList.add('portico-settling')
      clearTimeout(settling)
      settling = setTimeout(() => element.classList.remove('portico-settling'), SETTLING_MS)
    },
    remove() {
      stop()
      clearTimeout(offering)
      filling.disconnect()
      host.offer?.(element)
      element.remove()
    },
  }
}

function put({ style, classList }: HTMLElement, place: FrameSlot['place']): void {
  classList.toggle('portico-unplaced', !place)
  if (!place) return
  const { box, visible } = place
  for (const [side, pixels] of Object.entries(box)) style.setProperty(side, `${pixels}px`)
  const [top, left] = [visible.top - box.top, visible.left - box.left]
  const cuts = [top, box.width - visible.width - left, box.height - visible.height - top, left]
  style.clipPath = `inset(${cuts.map((pixels) => `${Math.max(pixels, 0)}px`).join(' ')})`
}

function canScroll(box: Element, pixels: number): boolean {
  if (!/auto|scroll/.test(getComputedStyle(box).overflowY)) return false
  return pixels < 0 ? box.scrollTop > 0 : box.scrollTop + box.clientHeight < box.scrollHeight - 1
}
