import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import * as any from './fixtures/arbitraries.ts'
import { compileAccess, derive, type AccessModel } from './index.ts'
import { byCode } from './nodeTree.ts'

function answersOf(model: AccessModel) {
  const access = compileAccess(model)
  return {
    children: [null, ...any.NODES].map((key) => access.children.get(key)),
    usable: [...access.usable.values()],
    coded: any.CODES.map((code) => access.nodesBy(byCode, code)),
    disabled: any.CODES.filter((code) => access.disabledCodes.has(code)).length,
    disabledInAll: access.disabledCodes.size,
    held: any.ROLES.map((role) => [...access.grantsOf([role]).nodes.values()]),
  }
}

test('a list that uses an earlier one’s indexes answers as it would alone', async () => {
  const anyEdit = fc
    .nat(any.NODES.length - 1)
    .chain((at) => fc.tuple(fc.constant(at), fc.option(any.anyNode(at))))
  const property = fc.property(
    any.anyModel,
    fc.array(anyEdit, { maxLength: 5 }),
    (model, edits) => {
      const slots = [...model.nodes]
      let { nodes } = model
      for (const [at, node] of edits) {
        slots[at] = node
        nodes = derive(nodes, slots.filter(Boolean))
        const answers = answersOf({ ...model, nodes })
        expect(answers).toEqual(answersOf({ ...model, nodes: [...nodes] }))
        expect(answers.disabled).toBe(answers.disabledInAll)
      }
    },
  )
  await fc.assert(property, { ...any.SEEDED, numRuns: 300 })
})
