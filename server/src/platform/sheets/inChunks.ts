import { giveWay } from '../time/inTurns.ts'

const CHUNK_LENGTH = 64 * 1024

/** Joins small texts, and lets other requests have their turns meanwhile. */
export async function* inChunks(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let chunk = ''
  for await (const text of texts) {
    await giveWay()
    chunk += text
    if (chunk.length < CHUNK_LENGTH) continue
    yield chunk
    chunk = ''
  }
  if (chunk) yield chunk
}
