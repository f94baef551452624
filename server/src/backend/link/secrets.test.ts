import { expect, test } from 'vitest'
import { masked, textsIn } from './secrets.ts'

const SECRET = 'c2Vzc2lvbi9jb29raWU+/w=='
const STARS = '*'.repeat(SECRET.length)

const shownWith = (id: string, text: string) => masked(text, textsIn({ cookies: { id } }))

test('a session’s id is masked, whichever servers follow it', () => {
  expect(shownWith(`${SECRET}!-1234!NONE`, `/a;id=${SECRET}!-1234`)).toBe(`/a;id=${STARS}!-1234`)
})

test('a cookie that was set escaped is masked in both spellings', () => {
  const escaped = encodeURIComponent(SECRET)
  expect(shownWith(escaped, `${SECRET} ${escaped}`)).toBe(`${STARS} ${'*'.repeat(escaped.length)}`)
})

test('an escaped address stays readable, and a stray percent sign does no harm', () => {
  expect(shownWith('somebody%40example.com', 'somebody@example.com')).toBe('somebody@example.com')
  expect(shownWith(`${SECRET}%`, `${SECRET}%`)).toBe(`${STARS}*`)
})
