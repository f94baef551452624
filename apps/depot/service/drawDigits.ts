/** Each digit as five rows of three dots, a row to an octal place. */
const FONT = [
  0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717,
]
const DOT = 4
const HEIGHT = 9 * DOT
const HEADER = 26
const [INK, PAPER] = [Buffer.from('8a5a2b', 'hex'), Buffer.from('faf3ec', 'hex')]

/** A picture in the BMP format, which browsers show whatever type it is said to have. */
export function drawDigits(digits: string): Buffer {
  const width = (digits.length * 5 + 4) * DOT
  const picture = Buffer.alloc(HEADER + width * HEIGHT * 3)
  picture.write('BM')
  for (const [at, value] of [picture.length, 0, HEADER, 12].entries()) {
    picture.writeUInt32LE(value, 2 + at * 4)
  }
  for (const [at, value] of [width, HEIGHT, 1, 24].entries()) {
    picture.writeUInt16LE(value, 18 + at * 2)
  }

  // Rows run from the bottom up.
  for (let pixel = 0; pixel < width * HEIGHT; pixel++) {
    const across = Math.floor((pixel % width) / DOT) - 3
    const [place, column] = [Math.floor(across / 5), across % 5]
    const row = Math.floor(pixel / width / DOT) - 1 - (place % 3)
    const isInside = column >= 0 && column < 3 && row >= 0 && row < 5
    const isInk = isInside && ((FONT[Number(digits[place])] ?? 0) >> (row * 3 + 2 - column)) & 1
    picture.set(isInk ? INK : PAPER, HEADER + pixel * 3)
  }
  return picture
}
