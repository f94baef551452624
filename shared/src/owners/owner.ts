/** A release of an app, as one of those that share this document. */
export interface Owner {
  id: string
  /** The URL that its files are under. */
  folder: string
  /** Where its additions to the body go. */
  body: HTMLElement
  /** How surely a script is its own, from 0 for not at all. */
  fit(script: string): number
  /** Whether a view of it is on screen. */
  isShown(): boolean
  classic?: Classic
  /** Whether its entry has run. */
  loaded: boolean
  running: boolean
  /** How often it has stopped. */
  stops: number
  things: Set<Thing>
}

/** A classic app has a Vue of its own, nodes on the real body, and another way to scope styles. */
export interface Classic {
  claim(popup: Element): void
  scope(style: HTMLStyleElement): void
}

/** A timer, listener, connection, style or node. */
export interface Thing {
  call: Call
  stop?(): void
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

/** Who added a style, or a node on the body. */
export const ownerOfNode = new WeakMap<object, Owner>()

/** What came back from an earlier mount gives way when the app makes it again. */
export function keep(thing: Thing): void {
  const { owner, site, stops } = thing.call
  for (const old of owner.things) {
    if (old.call.stops < stops && old.call.site === site) old.end()
  }
  owner.things.add(thing)
  if (owner.running) return
  // A page that is fetched ahead of its click may go on to use what it has just added.
  queueMicrotask(() => {
    if (!owner.running && owner.things.has(thing)) thing.stop?.()
  })
}

/** A module runs only once, so what may be its work, or a library's, must be there again. */
export function resume(owner: Owner): void {
  if (owner.running) return
  for (const thing of [...owner.things]) if (thing.call.isPassing) thing.end()
  owner.running = true
  if (!owner.classic) document.body.append(owner.body)
  for (const thing of [...owner.things]) thing.resume?.()
}

export function stop(owner: Owner): void {
  owner.running = false
  owner.stops++
  for (const thing of [...owner.things]) {
    if (thing.call.isPassing) thing.end()
    else thing.stop?.()
  }
  if (!owner.classic) owner.body.remove()
}
