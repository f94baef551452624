import { text } from 'node:stream/consumers'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { maskReply } from './maskReply.ts'

const SECRET = 'abab-0123456789-secret'
const masking = () => maskReply({ headers: {} }, [SECRET, 'another-0123456789'])

test('wherever a body is cut, all but the first letters of a secret are masked, and nothing else', async () => {
  const parts = fc.array(fc.constantFrom(SECRET, SECRET.slice(0, 9), 'ab', 'a', '张', ' '))
  const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 })
  const property = fc.asyncProperty(parts, sizes, async (parts, sizes) => {
    const [body, stream] = [parts.join(''), masking()]
    let rest = Buffer.from(body)
    for (let count = 0; rest.length > 0; count++) {
      const size = sizes[count % sizes.length]
      stream.write(rest.subarray(0, size))
      rest = rest.subarray(size)
    }
    const sent = await text(stream.end())
    expect(sent.replace(/\*/g, (_, at) => body[at])).toBe(body)
    const hidden = body.replaceAll(SECRET, '*'.repeat(SECRET.length))
    for (const { index } of sent.matchAll(/\*/g)) expect(hidden[index]).toBe('*')
    for (const { index } of body.matchAll(new RegExp(SECRET, 'g'))) {
      expect(sent.slice(index + 3, index + SECRET.length)).toMatch(/^\*+$/)
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test('a message that ends as a secret begins is not held back', () => {
  const stream = masking()
  stream.write('a tab')
  expect(String(stream.read())).toBe('a tab')
})
