import { expect, test } from 'vitest'
import { folderWith } from '../../server/src/fixtures/folders.ts'
import { hashInputs } from '../build/hashInputs.ts'
import { PACK_INPUTS } from './dist.ts'

test('an edit of the kit for services has the packages made again', () => {
  const digestWith = (text: string) => {
    const others = { 'pnpm-lock.yaml': '', 'scripts/pack/dist.ts': '' }
    return hashInputs(folderWith({ ...others, 'shared/src/service/index.ts': text }), PACK_INPUTS)
  }
  expect(digestWith('one')).not.toBe(digestWith('two'))
})
