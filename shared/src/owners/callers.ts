import { owners, type Call, type Owner } from './owner.ts'

const FRAME = /https?:\/\/\S+:\d+:\d+/g
/** Where the frames of earlier tasks begin, in Chrome and in Firefox. */
const EARLIER = /^(\s+at async |[^@\n]*\*[^@\n]*@)/m
/** Each frame costs time to print. */
const DEPTH = 10

/** The call that set the timer or listener which is running. What that makes is of the same kind. */
export let cause: Call | undefined
/** Set while a sandbox passes its app's call on. */
let named: Owner | undefined

/** The stack, to `depth` frames above the function that asks, whatever limit an app has set. */
export function trace(depth = DEPTH): string {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  Reflect.set(Error, 'stackTraceLimit', depth + 2)
  const { stack } = new Error()
  Reflect.set(Error, 'stackTraceLimit', limit)
  return String(stack)
}

/** Without those of `trace` and its caller. Firefox has no limit of its own. */
const framesOf = (stack: string, depth = DEPTH): string[] =>
  stack.match(FRAME)?.slice(2, 2 + depth) ?? []
const scriptOf = (frame: string): string => frame.replace(/:\d+:\d+$/, '')

function ownerOf(frame = ''): Owner | undefined {
  const script = scriptOf(frame)
  const best = Math.max(1, ...[...owners].map((owner) => owner.fit(script)))
  // Two apps may run one script, such as a CDN's.
  const likely = [...owners].filter((owner) => owner.fit(script) === best)
  if (likely.length < 2) return likely[0]
  return (
    likely.find((owner) => owner === cause?.owner) ??
    likely.find((owner) => owner.running && owner.isShown()) ??
    likely.findLast((owner) => owner.running) ??
    likely.at(-1)
  )
}

/** The app that is acting, even if by way of a shared library. */
export function actor(depth = DEPTH): Owner | undefined {
  if (named) return named
  const stack = trace(depth)
  return ownerOf(framesOf(stack, depth).find((frame) => ownerOf(frame)))
}

/** The app whose own code called the function that took this trace. A shared library has none. */
export function callerIn(stack: string): Call | undefined {
  const all = framesOf(stack.split(EARLIER, 1)[0] ?? '')
  const owner = named ?? ownerOf(all[0])
  if (!owner) return undefined
  const isOwn = (frame: string): boolean => owner.fit(scriptOf(frame)) > 0
  const frames = all.slice(Math.max(0, all.findIndex(isOwn)))
  const depth = frames.findIndex((frame) => !isOwn(frame))
  const from = cause?.owner === owner ? cause : undefined
  return {
    owner,
    site: (depth < 0 ? frames : frames.slice(0, depth)).join(),
    stops: owner.stops,
    // A classic app's Vue looks like the rest of its code.
    isPrompted: owner.loaded && (from?.isPrompted ?? (depth > 0 || Boolean(owner.classic))),
    isPassing: owner.loaded && depth === 1 && (from?.isPassing ?? true),
  }
}

export function causedBy<Result>(call: Call, work: () => Result): Result {
  const outer = cause
  cause = call
  try {
    return work()
  } finally {
    cause = outer
  }
}

/** Puts what `work` does down to `owner`, though other code stands between on the stack. */
export function onBehalfOf<Result>(owner: Owner, work: () => Result): Result {
  const outer = named
  named = owner
  try {
    return work()
  } finally {
    named = outer
  }
}
