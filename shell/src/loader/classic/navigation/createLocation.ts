const PARTS = [
  'href',
  'origin',
  'protocol',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const

interface Whereabouts {
  visible(): boolean
  /** Where the app takes itself to be. */
  url(): string
  /** Called in place of a move that it made while hidden. */
  drop(): void
  /** True of the move by which a hash router shows itself. It is put right, and not made. */
  goesAstray(to: string | URL): boolean
}

/** The real `location` while an app is on screen. Hidden, it reads its own URL and moves nothing. */
export function createLocation({ visible, url, drop, goesAstray }: Whereabouts): object {
  const read = (): Location | URL => (visible() ? location : new URL(url(), location.href))
  const move = (step: () => unknown): void => void (visible() ? step() : drop())

  const own = {
    assign: (to: string | URL) => move(() => location.assign(to)),
    replace: (to: string | URL) => move(() => goesAstray(to) || location.replace(to)),
    reload: () => move(() => location.reload()),
    toString: () => read().href,
  }
  for (const part of PARTS) {
    Object.defineProperty(own, part, {
      enumerable: true,
      get: () => read()[part],
      set: (value) => move(() => Reflect.set(location, part, value)),
    })
  }
  return own
}
