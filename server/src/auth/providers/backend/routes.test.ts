import { expect, test } from 'vitest'
import { pagesIn } from '../../../backend/fixtures/pagesIn.ts'
import { startWithBackend } from '../../../backend/fixtures/startWithBackend.ts'

test('people sign in with their old password, and get their old menu', async () => {
  const { signInThere, addMarked, addReplica } = await startWithBackend()
  await addMarked()
  const session = await (await signInThere('clerk', await addReplica())).session()
  expect(pagesIn(session.menus)).toEqual(['/old/index', '/parts/list', '/old/user/profile'])
})
