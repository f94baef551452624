import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { explainCode, explainNodes } from './explain.ts'
import { anyModel, anyUser, CODES, SEEDED } from './fixtures/arbitraries.ts'
import * as naive from './fixtures/naive.ts'
import { compileAccess } from './index.ts'

test('an answer agrees with the naive model, and every refusal has a reason', async () => {
  await fc.assert(
    fc.property(anyModel, anyUser, (model, user) => {
      const access = compileAccess(model)
      const held = user.enabled ? naive.heldNodes(model, user) : []

      for (const node of model.nodes.filter(({ type }) => type !== 'directory')) {
        const { allowed, obstacles, through } = explainNodes(access, user, [node])
        expect(allowed).toBe(held.includes(node.key))
        expect(obstacles.length === 0).toBe(allowed)
        expect(through.length > 0).toBe(allowed && !node.everyone)
      }
      for (const code of CODES) {
        const { allowed, obstacles } = explainCode(access, user, code)
        expect(obstacles.length === 0).toBe(allowed)
        // An admin also holds the codes that no node carries.
        if (user.roles.includes('admin')) continue
        expect(allowed).toBe(model.nodes.some((n) => n.code === code && held.includes(n.key)))
      }
    }),
    { ...SEEDED, numRuns: 500 },
  )
})
