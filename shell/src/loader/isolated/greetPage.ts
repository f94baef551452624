import { LoadError } from '../release/failure.ts'
import type { CommonMethods, FrameMethods, SlotMethods } from './wire/methods.ts'
import { HELLO, openChannel, type Remote } from './wire/openChannel.ts'

const MESSAGES_PER_SECOND = 2000
const HUNG_MS = 10_000

type Methods = FrameMethods & CommonMethods & SlotMethods
type Call<Result> = (remote: Remote<Methods>) => Promise<Result>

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
  const isCalm = limitRate(MESSAGES_PER_SECOND, fail, hasCaughtUp)
  const remote = openChannel<Methods>(port1, methods, isCalm)
  const unanswered = new Set<(nothing: undefined) => void>()
  let silentSince: number | undefined
  contentWindow?.postMessage(HELLO, origin, [port2])

  /** The answer queues behind all that the frame has sent, and cannot be sent ahead. */
  async function hasCaughtUp(): Promise<boolean> {
    const word = Math.random()
    return (await remote.echo(word).catch(() => {})) === word
  }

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

/**
 * A frame that floods the shell would freeze every tab, so it is given up. A slow machine reads
 * fewer messages in a second than the limit, however many wait. So a count only ends once
 * `hasCaughtUp` says that all which were sent in its second have been read.
 */
export function limitRate(
  perSecond: number,
  fail: (error: Error) => void,
  hasCaughtUp = async () => true,
): () => boolean {
  let count = 0
  return () => {
    if (count++ === 0) setTimeout(async () => (await hasCaughtUp()) && (count = 0), 1000)
    if (count > perSecond)
      fail(new LoadError({ kind: 'unruly' }, 'A frame sent too many messages.'))
    return count <= perSecond
  }
}
