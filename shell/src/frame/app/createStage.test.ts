// @vitest-environment happy-dom
import { expect, onTestFinished, test } from 'vitest'
import { createStage } from './createStage.ts'

test.each([
  ['header', true],
  ['user-menu', true],
  ['record', false],
])('a widget in %s hides its popups until its frame has grown: %s', (slot, isHidden) => {
  const view = { content: { type: 'widget', slot }, bare: false }
  const stage = createStage({ name: 'guest', version: '1.0.0' }, view, () => {})
  onTestFinished(stage.remove)
  expect(stage.popups.classList.contains('portico-cramped')).toBe(isHidden)
  stage.place({ top: 0, left: 0, width: 100 })
  expect(stage.popups.classList.contains('portico-cramped')).toBe(false)
})
