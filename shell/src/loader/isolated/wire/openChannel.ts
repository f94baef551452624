/** What one side may call on the other. Only what survives structured cloning crosses. */
export type Remote<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never
}

/** What a frame's page sends to the portal's, which answers with the port of a channel. */
export const HELLO = 'portico:hello'

type Table = Record<string, (...args: never[]) => unknown>

interface Pending {
  resolve(result: unknown): void
  reject(error: Error): void
}

/** Lets the other end of `port` call `methods`, and gives its methods in return. */
export function openChannel<Theirs>(
  port: MessagePort,
  methods: object,
  isAdmitted: () => boolean = () => true,
): Remote<Theirs> {
  const pending = new Map<unknown, Pending>()
  let lastId = 0

  async function answer(id: number, name: string, args: never[]): Promise<void> {
    try {
      const method = Object.hasOwn(methods, name) ? (methods as Table)[name] : undefined
      if (!method) throw new TypeError('There is no such method.')
      port.postMessage({ id, result: await method(...args) })
    } catch (error) {
      port.postMessage({ id, error: error instanceof Error ? error.message : String(error) })
    }
  }

  port.onmessage = ({ data }) => {
    if (!isAdmitted()) return
    const { id, name, args, result, error } = Object(data)
    if (typeof name === 'string' && Array.isArray(args)) {
      return void answer(id, name, args as never[])
    }
    const call = pending.get(id)
    pending.delete(id)
    if (typeof error === 'string') call?.reject(new Error(error))
    else call?.resolve(result)
  }

  const callerOf =
    (name: string) =>
    (...args: unknown[]): Promise<unknown> =>
      new Promise((resolve, reject) => {
        pending.set(++lastId, { resolve, reject })
        port.postMessage({ id: lastId, name, args })
      })
  // With a `then`, a promise could not resolve to it.
  const get = (_: object, name: string): unknown => (name === 'then' ? undefined : callerOf(name))
  return new Proxy({}, { get }) as Remote<Theirs>
}
