import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { API_TYPES_FILE, apiTypes } from './apiTypes.ts'

test('the system app has the types of the server as it is now', async () => {
  const committed = await readFile(API_TYPES_FILE, 'utf8')
  expect(committed, 'Run `node scripts/apiTypes.ts`').toBe(await apiTypes())
})
