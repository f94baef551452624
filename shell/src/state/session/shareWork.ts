import { watch } from 'vue'
import { work } from './work.ts'

interface Report {
  tab: number
  user: number | undefined
  titles: string[]
}

/** Names this browser tab to the others. */
export const THIS_TAB = Math.random()

/** Tells the browser's other tabs of this one's work, and gives a function that lists the user's there. */
export function shareWork(user: () => number | undefined): () => Report[] {
  const channel = new BroadcastChannel('portico:work')
  const reports = new Map<number, Report>()
  const titles = (): string[] => work.value.map(({ title }) => title)

  function report(held = titles()): void {
    channel.postMessage({ tab: THIS_TAB, user: user(), titles: held })
  }

  // Each tab speaks as its work changes, so signing out need not wait for one that is asleep.
  watch(
    () => JSON.stringify(titles()),
    () => report(),
  )
  channel.onmessage = ({ data }: MessageEvent<Report | 'hello'>) =>
    data === 'hello' ? report() : reports.set(data.tab, data)
  channel.postMessage('hello')
  addEventListener('pagehide', () => report([]))
  addEventListener('pageshow', () => report())

  return () => [...reports.values()].filter((one) => one.user === user() && one.titles.length > 0)
}
