/** A release of a module app, as one of those that share this document. */
export interface Owner {
  id: string
  /** The URL that its files are under. */
  folder: string
  /** Stands in for the body. */
  body: HTMLElement
  running: boolean
  /** Whether a view of it is on screen. */
  shown: boolean
  /** How often it has stopped. */
  stops: number
  things: Set<Thing>
}

/** A timer, listener, style or node. */
export interface Thing {
  call: Call
  stop(): void
  /** Absent if it has nothing to do until its next turn. */
  resume?(): void
  /** Stops it for good. */
  end(): void
}

export interface Call {
  owner: Owner
  /** Equal for two calls that came the same way through the app's code. */
  site: string
  stops: number
  /** Vue or the router led to it, so it is not the work of a module as it loaded. */
  isPrompted: boolean
  /** They called the very function that made it: a component's own hook or handler. */
  isPassing: boolean
}

export const owners = new Set<Owner>()

const FRAME = /https?:\/\/\S+:\d+:\d+/g
/** Where the frames of earlier tasks begin, in Chrome and in Firefox. */
const EARLIER = /^(\s+at async |[^@\n]*\*[^@\n]*@)/m
/** A development server has these among the app's files, though a published app gets the shell's. */
const SHARED_IN_DEVELOPMENT =
  /\/@vite\/client|\/deps\/(vue[.]|vue-router|element-plus)|\/(@portico\/shared|shared\/src\/(vue|dev|owners|page|uncaught))\//

function ownerOf(frame = ''): Owner | undefined {
  for (const owner of owners) {
    if (frame.startsWith(owner.folder)) return SHARED_IN_DEVELOPMENT.test(frame) ? undefined : owner
  }
  return undefined
}

/** The app that is acting, even if by way of a shared library. */
export function actor(): Owner | undefined {
  return ownerOf(new Error().stack?.match(FRAME)?.find(ownerOf))
}

/** The app whose own code called the function that made `here`. A shared library has none. */
export function callerOf(here: Error): Call | undefined {
  const frames = here.stack?.split(EARLIER, 1)[0]?.match(FRAME)?.slice(1) ?? []
  const owner = ownerOf(frames[0])
  if (!owner) return undefined
  const depth = frames.findIndex((frame) => ownerOf(frame) !== owner)
  const site = (depth < 0 ? frames : frames.slice(0, depth)).join()
  const isPrompted = cause?.isPrompted ?? depth > 0
  const isPassing = depth === 1 && (cause?.isPassing ?? true)
  return { owner, site, stops: owner.stops, isPrompted, isPassing }
}

/** The call that set the timer or listener which is running. What that makes is of the same kind. */
export let cause: Call | undefined

export function causedBy<Result>(call: Call, work: () => Result): Result {
  const outer = cause
  cause = call
  try {
    return work()
  } finally {
    cause = outer
  }
}

/** What came back from an earlier mount gives way when the app makes it again. */
export function keep(thing: Thing): void {
  const { owner, site, stops } = thing.call
  for (const old of stops > 0 ? owner.things : []) {
    if (old.call.stops < stops && old.call.site === site) old.end()
  }
  owner.things.add(thing)
  // A page that is fetched ahead of its click may go on to use what it has just added.
  if (!owner.running)
    queueMicrotask(() => owner.running || (owner.things.has(thing) && thing.stop()))
}
