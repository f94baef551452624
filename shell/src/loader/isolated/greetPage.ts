import { LoadError } from '../release/failure.ts'
import type { FrameMethods } from './wire/methods.ts'
import { HELLO, openChannel, type Remote } from './wire/openChannel.ts'

const MESSAGES_PER_SECOND = 2000
const HUNG_MS = 10_000

type Call<Result> = (remote: Remote<FrameMethods>) => Promise<Result>

/** One document in a frame, which holds another each time that its app reloads itself. */
export interface FramePage {
  /** Resolves to nothing if the document goes before it has answered. */
  ask<Result>(call: Call<Result>): Promise<Result | undefined>
  /** For what needs no answer. A live document gives one at once all the same. */
  tell(call: Call<unknown>): void
  isHung(): boolean
  end(): void
}

/** Answers a document that has said hello, and lets it call `methods`. */
export function greetPage(
  { contentWindow }: HTMLIFrameElement,
  origin: string,
  methods: object,
  fail: (error: Error) => void,
): FramePage {
  const { port1, port2 } = new MessageChannel()
  const remote = openChannel<FrameMethods>(port1, methods, limitRate(MESSAGES_PER_SECOND, fail))
  const unanswered = new Set<(nothing: undefined) => void>()
  let silentSince: number | undefined
  contentWindow?.postMessage(HELLO, origin, [port2])

  return {
    ask: (call) =>
      new Promise((resolve, reject) => {
        unanswered.add(resolve)
        void call(remote)
          .then(resolve, reject)
          .finally(() => unanswered.delete(resolve))
      }),
    tell(call) {
      const hear = (): void => (silentSince = undefined)
      silentSince ??= performance.now()
      call(remote).then(hear, hear)
    },
    isHung: () => silentSince !== undefined && performance.now() - silentSince > HUNG_MS,
    end() {
      port1.close()
      for (const resolve of unanswered) resolve(undefined)
    },
  }
}

/** A frame that floods the shell would freeze every tab, so it is given up. */
export function limitRate(perSecond: number, fail: (error: Error) => void): () => boolean {
  let second = 0
  let count = 0
  return () => {
    const now = Math.floor(performance.now() / 1000)
    count = now === second ? count + 1 : 1
    second = now
    if (count > perSecond)
      fail(new LoadError({ kind: 'unruly' }, 'A frame sent too many messages.'))
    return count <= perSecond
  }
}
