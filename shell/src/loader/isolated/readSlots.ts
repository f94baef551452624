import { MAX_PIXELS, textOf } from './untrusted.ts'
import type { Box, FrameSlot } from './wire/methods.ts'

const MAX_SLOTS = 20
const MAX_JSON = 10_000

/** The slots that a frame says a page has, which can be anything at all. */
export function readSlots(slots: unknown): FrameSlot[] {
  if (!Array.isArray(slots) || slots.length > MAX_SLOTS) {
    throw new TypeError(`An isolated page offers at most ${MAX_SLOTS} slots.`)
  }
  return Array.from(slots, (slot) => {
    const { key, name, json, place } = Object(slot) as Record<string, unknown>
    const { box, visible } = Object(place) as Record<string, unknown>
    return {
      key: numberOf(key, Number.MAX_SAFE_INTEGER),
      name: textOf(name),
      json: propsOf(json),
      place: place ? { box: boxOf(box), visible: boxOf(visible) } : undefined,
    }
  })
}

function propsOf(json: unknown): string {
  if (typeof json !== 'string' || json.length > MAX_JSON || !json.startsWith('{')) {
    throw new TypeError(`A slot's props are an object of at most ${MAX_JSON} characters of JSON.`)
  }
  JSON.parse(json)
  return json
}

function boxOf(box: unknown): Box {
  const side = (name: keyof Box): number => numberOf(Object(box)[name], MAX_PIXELS)
  const size = (name: keyof Box): number => Math.max(side(name), 0)
  return { top: side('top'), left: side('left'), width: size('width'), height: size('height') }
}

function numberOf(value: unknown, limit: number): number {
  return typeof value === 'number' ? Math.min(Math.max(value || 0, -limit), limit) : 0
}
