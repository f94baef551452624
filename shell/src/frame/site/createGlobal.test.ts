import { expect, test, vi } from 'vitest'
import { createGlobal } from './createGlobal.ts'

test('a listener that is stopped at once is never called', async () => {
  // So that it is removed afterwards.
  vi.stubGlobal('portico', undefined)
  createGlobal()({ language: 'en' })
  const [stopped, kept] = [vi.fn(), vi.fn()]
  const portico = Reflect.get(globalThis, 'portico')
  portico.subscribe(stopped)()
  portico.subscribe(kept)
  await portico.getState()
  expect(stopped).not.toHaveBeenCalled()
  expect(kept).toHaveBeenCalledExactlyOnceWith({ language: 'en' })
})
