import { setImmediate } from 'node:timers/promises'

/**
 * Lets the calls of one turn of the event loop share one query. It starts after the last of them,
 * so each gets an answer as fresh as a query of its own would give, and nothing is kept.
 */
export function gather<Key, Answer>(
  query: (keys: Key[]) => Promise<Answer>,
): (key: Key) => Promise<Answer> {
  let next: { keys: Set<Key>; answer: Promise<Answer> } | undefined

  async function askSoon(keys: Set<Key>): Promise<Answer> {
    await setImmediate()
    next = undefined
    return query([...keys])
  }

  return (key) => {
    if (!next) {
      const keys = new Set<Key>()
      next = { keys, answer: askSoon(keys) }
    }
    next.keys.add(key)
    return next.answer
  }
}
