import { expect, test } from 'vitest'
import { startPortal } from '../../../fixtures/startPortal.ts'
import { upload } from '../fixtures/upload.ts'

test('the preview of any file lists the names that may merge two departments', async () => {
  const { admin } = await startPortal()
  for (const [headings, first, second, unsure] of [
    ['department', 'Market', 'Market', ['Market']],
    ['department', 'Market', 'MARKET', ['Market']],
    ['department', 'North', 'North', ['North']],
    ['department,company', 'Head office,East', 'Head office,West', ['Head office']],
    ['department', 'Market', 'Finance', []],
    ['department', 'Head office', 'Head office', []],
    ['department', 'Sales / North', 'Sales / North', []],
    ['department,dept_id', 'Market,7', 'Market,7', []],
  ] as const) {
    const file = `username,name,${headings}\naa,A,${first}\nbb,B,${second}`
    const { body } = await upload(admin, 'users/import?dryRun=true&createDepartments=true', file)
    expect(body, file).toMatchObject({ errors: [], unsureDepartments: unsure })
  }
})
