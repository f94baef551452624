import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyModel, anyUser, SEEDED } from './fixtures/arbitraries.ts'
import { compileAccess, lossesOf } from './index.ts'

const anyPart = fc.constantFrom('nodes', 'roles', 'apps', 'departments')

test('skipping those who seem safe misses no loss, and each lost node is named', async () => {
  const property = fc.asyncProperty(
    anyModel,
    anyModel,
    anyPart,
    anyUser,
    async (model, other, part, user) => {
      const [before, after] = [
        compileAccess(model),
        compileAccess({ ...model, [part]: other[part] }),
      ]
      const { roles, departmentId } = user
      const peers = { before: roles, after: roles, homes: [{ departmentId, people: 2 }] }
      const found = await lossesOf(before, after, [peers])
      // Those whose roles are given anew are never skipped.
      expect(found).toEqual(await lossesOf(before, after, [{ ...peers, after: [...roles] }]))

      const kept = after.grantsOf(roles).nodes
      const lost = [...before.grantsOf(roles).nodes.keys()].filter((key) => !kept.has(key))
      expect(found.losses.filter(({ kind }) => kind === 'node')).toEqual(
        lost.map((subject) => ({ kind: 'node', subject, people: 2 })),
      )
    },
  )
  await fc.assert(property, SEEDED)
})
