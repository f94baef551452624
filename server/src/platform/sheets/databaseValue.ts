const NOTHING = /^(NULL|\\N|\((NULL|Null)\)|\[NULL\]|<null>)$/

/** MySQL's `bit(1)`: as a literal, in hex, as the byte itself, escaped, and in base64. */
const BITS = new Map(
  ['0', '1'].flatMap((bit) => {
    const byte = Buffer.from([Number(bit)])
    const spellings = [
      `b'${bit}'`,
      `0x0${bit}`,
      `\\x0${bit}`,
      `\\${bit}`,
      `_x000${bit}_`,
      byte.toString(),
      byte.toString('base64'),
    ]
    return spellings.map((spelling) => [spelling, bit])
  }),
)

/** A cell as its database held it, where a tool has spelled out a null or a bit. */
export function databaseValue(cell: string): string {
  return NOTHING.test(cell) ? '' : (BITS.get(cell) ?? cell)
}
