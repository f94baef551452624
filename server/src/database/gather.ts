import { setImmediate } from 'node:timers/promises'

/** All who share an answer go on at once, and would all hold their replies in memory at once. */
const MOST_KEYS = 100

/**
 * Lets the calls of one turn of the event loop share one query. It starts after the last of them,
 * so each gets an answer as fresh as a query of its own would give, and nothing is kept. A crowd
 * is served in order, over several turns.
 */
export function gather<Key, Answer>(
  query: (keys: Key[]) => Promise<Answer>,
): (key: Key) => Promise<Answer> {
  let lastTurn = Promise.resolve()
  let open: { keys: Set<Key>; answer: Promise<Answer> } | undefined

  async function askInTurn(keys: Set<Key>): Promise<Answer> {
    await (lastTurn = lastTurn.then(() => setImmediate()))
    if (open?.keys === keys) open = undefined
    return query([...keys])
  }

  return (key) => {
    if (!open || open.keys.size === MOST_KEYS) {
      const keys = new Set<Key>()
      open = { keys, answer: askInTurn(keys) }
    }
    open.keys.add(key)
    return open.answer
  }
}
