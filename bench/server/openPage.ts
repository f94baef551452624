import { once } from 'node:events'
import { Client } from 'undici'
import { call } from './call.ts'

export interface OpenPage {
  /** Waits for a new revision on the event stream, and then reads the session as the shell does. */
  nextSession(): Promise<string>
  /** Drops the connection for calls, as a minute without any does. The next read must connect. */
  idle(): Promise<void>
  close(): Promise<void>
}

/** What a browser with the portal open looks like to the server. */
export async function openPage(url: string, cookie: string): Promise<OpenPage> {
  const stream = new Client(url)
  const { body: events } = await stream.request({
    method: 'GET',
    path: '/api/events',
    headers: { cookie },
  })
  let calls: Client | undefined

  async function nextRevision(): Promise<number> {
    const [event] = await once(events, 'data', { signal: AbortSignal.timeout(60_000) })
    const revision = /"revision":(\d+)/.exec(String(event))?.[1]
    if (!revision) throw new Error(`The event stream said: ${event}`)
    return Number(revision)
  }
  let known = await nextRevision()

  return {
    async nextSession() {
      // A heartbeat repeats the revision.
      for (const old = known; known === old;) known = await nextRevision()
      calls ??= new Client(url)
      return call(`${url}/api/portal`, { cookie, dispatcher: calls })
    },
    async idle() {
      await calls?.destroy()
      calls = undefined
    },
    async close() {
      events.on('error', () => {})
      await Promise.all([stream.destroy(), calls?.destroy()])
    },
  }
}
