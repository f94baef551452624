import type { Host } from '@portico/shared/host'
import { createChannel, type Channel } from './createChannel.ts'

/** Payloads travel as JSON, so no two apps ever share an object. */
export interface AppEvent {
  name: string
  json: string | undefined
}

/** Between all the apps of one page. */
export const events = createChannel<AppEvent>()

export function listenerFor(channel: Channel<AppEvent>): Host['on'] {
  return (wanted, listener) =>
    channel.listen(({ name, json }) => {
      if (name === wanted) listener(json && JSON.parse(json))
    })
}
