import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import * as any from './fixtures/arbitraries.ts'
import { accessOf, node, role } from './fixtures/builders.ts'
import { changedRoles, compileAccess, findEscalation } from './index.ts'

const unmoved = (holder) => ({ before: holder, after: holder })
const anyRules = fc.subarray([
  { method: 'GET', path: '/x' },
  { method: '*', path: '/x/:id' },
])
const anyNode = (at) =>
  fc
    .tuple(any.anyNode(at), anyRules, fc.constantFrom('p', 'q', null), fc.string())
    .map(([one, apiRules, page, text]) => {
      const shown = { title: { en: text }, path: text, url: text, hidden: text.length > 2 }
      return { ...one, ...shown, apiRules, page }
    })

/** One field of one item takes the value that it has in another model, or a role goes. */
const anyWrite = fc
  .record({
    model: any.anyModel,
    other: any.anyModel,
    nodes: fc.tuple(...any.NODES.map((_, at) => anyNode(at))),
    otherNodes: fc.tuple(...any.NODES.map((_, at) => anyNode(at))),
    part: fc.constantFrom('roles', 'roles', 'nodes', 'nodes', 'apps', 'departments', 'gone'),
    item: fc.nat(100),
    field: fc.nat({ max: 100 }),
  })
  .map(({ model, other, nodes, otherNodes, part, item, field }) => {
    const [before, source] = [
      { ...model, nodes },
      { ...other, nodes: otherNodes },
    ]
    if (part === 'gone') return [before, { ...before, roles: before.roles.toSpliced(item % 4, 1) }]
    const at = item % before[part].length
    const fields = Object.entries(source[part][at])
    const [name, value] = fields[field % fields.length]
    const changed = before[part].with(at, { ...before[part][at], [name]: value })
    return [before, { ...before, [part]: changed }]
  })

test('checking only the holders of changed roles finds what checking everyone does', () => {
  const seen = { refused: 0, spared: 0 }
  const users = fc.array(any.anyUser, { minLength: 6 })
  const property = fc.property(anyWrite, any.anyUser, users, (models, actor, users) => {
    const [before, after] = models.map((model) => compileAccess(model))
    const isRefused = (holders) =>
      findEscalation({ before, after, actor, changes: holders.map(unmoved) }) !== undefined
    const everyRole = after.model.roles.map(({ key }) => ({ enabled: true, roles: [key] }))

    const changed = changedRoles(before.model, after.model)
    const concerned = users.filter(
      ({ roles }) => changed === 'all' || roles.some((key) => changed.includes(key)),
    )
    const expected = isRefused([...users, ...everyRole])
    expect(isRefused(concerned)).toBe(expected)
    seen.refused += Number(expected)
    seen.spared += Number(concerned.length < users.length)
  })
  fc.assert(property, any.SEEDED)
  expect(seen.refused).toBeGreaterThan(30)
  expect(seen.spared).toBeGreaterThan(300)
})

test.each([
  ['type', 'directory'],
  ['app', 'b'],
  ['parent', 'up'],
  ['page', 'other'],
  ['code', 'a:other'],
  ['apiRules', [{ method: 'GET', path: '/x' }]],
  ['enabled', false],
  ['dormant', true],
  ['everyone', true],
])('a node’s %s may concern anyone', (field, value) => {
  const [before, after] = [{}, { [field]: value }].map((own) => accessOf([node('n', own)], []))
  expect(changedRoles(before.model, after.model)).toBe('all')
})

test('a new name concerns nobody, and a new grant only its role', () => {
  const before = accessOf([node('n')], [role('one'), role('two')]).model
  const nodes = [node('n', { title: { en: 'New' } })]
  const roles = [role('two', { nodes: ['n'] }), { ...role('one'), name: 'New' }]
  expect(changedRoles(before, { ...before, nodes, roles })).toEqual(['two'])
})
