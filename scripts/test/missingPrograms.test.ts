import { expect, onTestFinished, test, vi } from 'vitest'
import { isMissing } from './missingPrograms.ts'

vi.mock('../programs/findProgram.ts', () => ({
  findProgram() {
    throw new Error('nginx is missing.')
  },
}))

test('a program that cannot be had fails the run in CI, and elsewhere is announced', () => {
  const printed = vi.spyOn(console, 'error').mockReturnValue()
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('CI', 'true')
  expect(() => isMissing('nginx')).toThrow('nginx is missing.')

  vi.stubEnv('CI', '')
  expect(isMissing('nginx')).toBe(true)
  expect(printed).toHaveBeenCalledWith(expect.stringContaining('NEED NGINX ARE LEFT OUT'))
})
