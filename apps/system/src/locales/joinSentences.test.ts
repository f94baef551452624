import { expect, test } from 'vitest'
import { joinSentences } from './joinSentences.ts'

test('sentences have a space between them in English, and none in Chinese', () => {
  expect(joinSentences('It is live.', false, 'It ends.', undefined)).toBe('It is live. It ends.')
  expect(joinSentences('版本 2 已上线。', '', '灰度将结束。')).toBe('版本 2 已上线。灰度将结束。')
})
