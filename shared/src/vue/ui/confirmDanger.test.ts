// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { confirmDanger } from './confirmDanger.ts'

test('a question starts on its safe button, so a stray Enter takes nothing away', async () => {
  const answer = confirmDanger({ text: '<b>Delete</b> it?', action: 'Delete', cancel: 'Keep' })
  await expect.poll(() => document.activeElement?.textContent).toBe('Keep')
  expect(document.querySelector('.el-message-box p')?.textContent).toBe('<b>Delete</b> it?')
  document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
  expect(await answer).toBe(false)
})
