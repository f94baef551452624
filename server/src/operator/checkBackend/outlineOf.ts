import type { Exchange } from './watchCalls.ts'

/** Any other text may be a token that the connector has failed to pick out. */
const WORDS = ['msg', 'message', 'error']
const MAX_DEPTH = 3
const MAX_KEYS = 12
const MAX_WORDS = 200

/** What a reply looked like, with the type of a value in its place. */
export function outlineOf({ headers, bytes }: Exchange['reply']): string {
  if (headers['location'])
    return `a redirect to ${String(headers['location']).split(/[?#;]/, 1)[0]}`
  try {
    return shapeOf(JSON.parse(new TextDecoder().decode(bytes)), 0)
  } catch {
    return `${bytes.length} bytes of ${headers['content-type'] ?? 'no type'}`
  }
}

function shapeOf(value: unknown, depth: number, key = ''): string {
  if (value === null || typeof value === 'boolean') return String(value)
  if (typeof value !== 'object') {
    const isOutcome = depth === 1 && (typeof value === 'number' || WORDS.includes(key))
    return isOutcome ? JSON.stringify(value).slice(0, MAX_WORDS) : typeof value
  }
  if (Array.isArray(value)) return value.length > 0 ? `[${shapeOf(value[0], depth + 1)}]` : '[]'
  if (depth >= MAX_DEPTH) return '{…}'
  const fields = Object.entries(value).map(
    ([key, one]) => `${key}: ${shapeOf(one, depth + 1, key)}`,
  )
  return `{${fields.slice(0, MAX_KEYS).join(', ')}${fields.length > MAX_KEYS ? ', …' : ''}}`
}
