/** How long a rejection may take to reach the end of its chain. */
const TRAVEL_MS = 1000

let isTracing = false

/**
 * Request helpers often end in `Promise.reject('error')`, which has no stack to say whose it is.
 * This gives its event the stack of that call.
 */
export function traceRejections(): void {
  if (isTracing) return
  isTracing = true
  const { reject } = Promise
  let latest: { reason: unknown; trace: Error; at: number } | undefined

  Promise.reject = function <Value>(this: PromiseConstructor, reason?: unknown) {
    latest = { reason, trace: new Error(), at: performance.now() }
    return reject.call(this, reason) as Promise<Value>
  }

  addEventListener('unhandledrejection', (event) => {
    if (!latest || latest.reason !== event.reason || event.timeStamp - latest.at > TRAVEL_MS) return
    Object.assign(event, { porticoTrace: latest.trace })
  })
}
