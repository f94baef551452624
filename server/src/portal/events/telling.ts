import { setTimeout } from 'node:timers/promises'

/**
 * Each page that is told of a change calls at once, so they are told at a pace that a server can
 * answer: 100 every 20 ms, or as much faster as it takes to tell all within a second.
 */
const PACE = { streams: 100, pauseMs: 20, mostPauses: 50 }

export function batchSizeFor(streams: number): number {
  return Math.max(PACE.streams, Math.ceil(streams / PACE.mostPauses))
}

/** Lasts as long as one batch should. */
export function pause(): Promise<void> {
  return setTimeout(PACE.pauseMs, undefined, { ref: false })
}

export function event(name: string, data: object = {}): string {
  return `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`
}
