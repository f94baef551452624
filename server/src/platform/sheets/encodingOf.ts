import { isUtf8 } from 'node:buffer'
import { message } from '../i18n/message.ts'
import { Refusal } from '../refusals/Refusal.ts'

const SAMPLE_BYTES = 32 * 1024

/** A zero that is a whole cell is a database's bit. */
const ZERO_IN_TEXT = /(?<![,;|"\t])\0|\0(?![,;|"\t\r\n])/g

/** Bytes beyond ASCII, with the ASCII letter on either side if there is one. */
const RUN = /(?<=([a-z]?))[\x80-\xff]+(?=([a-z]?))/gi
const LOWER_CASE = /^[\x9a\x9c\x9e\xdf-\xf6\xf8-\xff]{2,3}$/
const LETTERS = /^[\x8a\x8c\x8e\x92\x9a\x9c\x9e\xc0-\xd6\xd8-\xf6\xf8-\xff]{2,3}$/
const WITH_SPACE = /^(\xa0+.?|.\xa0+)$/
const ALPHABETS = ['Latin', 'Cyrillic', 'Greek', 'Hebrew', 'Arabic', 'Armenian'].map(
  (script) => new RegExp(`^[\\p{scx=${script}}\\u00a0-\\u00ff\\u0300-\\u036f]+$`, 'u'),
)

interface Run {
  bytes: Buffer
  /** How many of its two sides touch an ASCII letter. */
  touches: number
}

/** Tells UTF-8, UTF-16, GBK and Windows-1252 apart, and refuses to guess where it cannot. */
export function encodingOf(file: Buffer): string {
  const start = file.toString('latin1', 0, 64)
  if (start.startsWith('\xff\xfe')) return 'utf-16le'
  if (start.startsWith('\xfe\xff')) return 'utf-16be'
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8'
  // In UTF-16, every ASCII character has a zero byte. A stray one is a fault of its row.
  const head = file.toString('latin1', 0, 1024)
  const zeros = Array.from(head.matchAll(ZERO_IN_TEXT), ({ index }) => index % 2)
  const odd = zeros.filter(Boolean).length
  if (zeros.length >= 4) return odd > zeros.length / 2 ? 'utf-16le' : 'utf-16be'

  const first = Math.max(file.toString('latin1').search(/[\x80-\xff]/) - 1, 0)
  const sample = file.subarray(first, first + SAMPLE_BYTES)
  const runs = [...sample.toString('latin1').matchAll(RUN)].map(([text, left, right]) => ({
    bytes: Buffer.from(text, 'latin1'),
    touches: `${left}${right}`.length,
  }))
  if (isUtf8(file)) return runs.length > 0 && runs.every(isChanceUtf8) ? 'gb18030' : 'utf-8'

  // In a file that is mostly UTF-8, the few other bytes are reported by row.
  if (runs.filter(({ bytes }) => isUtf8(bytes)).length > runs.length / 2) return 'utf-8'
  const western = runs.filter(isWestern).length
  if (western > runs.length / 2) return 'windows-1252'
  if (!isGbk(sample)) {
    if (western === runs.length / 2) return 'windows-1252'
  } else if (western < runs.length / 2) return 'gb18030'
  throw new Refusal(400, message('sheets.unclearEncoding'))
}

/** Accents stand alone or inside a word, where a Chinese character takes two bytes of its own. */
function isWestern({ bytes, touches }: Run): boolean {
  const text = bytes.toString('latin1')
  if (text.length === 1 || WITH_SPACE.test(text)) return true
  return touches === 2 ? LETTERS.test(text) : touches === 1 && LOWER_CASE.test(text)
}

/** A short name in GBK can be valid UTF-8, as a jumble of letters from several alphabets. */
function isChanceUtf8({ bytes, touches }: Run): boolean {
  const text = bytes.toString()
  const isPairs = text.length > 1 && /^[\u0080-\u07ff]+$/.test(text)
  return touches === 0 && isPairs && isGbk(bytes) && !ALPHABETS.some((one) => one.test(text))
}

function isGbk(sample: Buffer): boolean {
  return !new TextDecoder('gb18030').decode(sample, { stream: true }).includes('\uFFFD')
}
