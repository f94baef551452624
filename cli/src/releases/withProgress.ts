import { describeSize } from './describe.ts'

const CHUNK_BYTES = 64 * 1024

/** Yields `content`, and reports on stderr: in place on a terminal, and by the quarter in a log. */
export async function* withProgress(content: Buffer, label: string): AsyncGenerator<Uint8Array> {
  const { stderr } = process
  const step = stderr.isTTY ? 1 : 25
  let shown = 0
  for (let start = 0; start < content.length; start += CHUNK_BYTES) {
    const end = Math.min(start + CHUNK_BYTES, content.length)
    const percent = Math.floor((100 * end) / content.length / step) * step
    if (percent > shown) {
      const ending = stderr.isTTY && percent < 100 ? '\r' : '\n'
      stderr.write(`${label}: ${percent}% of ${describeSize(content.length)}${ending}`)
      shown = percent
    }
    yield content.subarray(start, end)
  }
}
