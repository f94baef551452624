import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { changedRoles } from './changedRoles.ts'
import * as any from './fixtures/arbitraries.ts'
import { accessOf, node, role } from './fixtures/builders.ts'
import { compileAccess, findEscalation, whoMayGain } from './index.ts'
import { finish } from './steps.ts'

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

const anyModel = fc
  .tuple(any.anyModel, fc.tuple(...any.NODES.map((_, at) => anyNode(at))))
  .map(([model, nodes]) => ({ ...model, nodes }))

const anyEdit = fc.record({
  part: fc.constantFrom('roles', 'roles', 'nodes', 'nodes', 'apps', 'departments'),
  item: fc.nat(100),
  field: fc.nat(100),
  kind: fc.constantFrom('field', 'field', 'field', 'scope', 'add', 'delete'),
})

/** A field of an item takes the value that it has in another model, or the item comes or goes. */
function edit([before, after], source, { part, item, field, kind }) {
  const list = kind === 'scope' ? 'roles' : part
  const wanted = source[list][item % source[list].length]
  const isIt = (one) => (one.key ?? one.name ?? one.id) === (wanted.key ?? wanted.name ?? wanted.id)
  // Only the last department surely has none below it.
  const mayGo = list !== 'departments' || wanted.id === any.DEPARTMENTS.at(-1)
  const without = (model) => ({ ...model, [list]: model[list].filter((one) => !isIt(one)) })
  // The database lets no role name a department or node that is not there yet.
  const unnamed = (role) => ({
    ...role,
    departmentIds: role.departmentIds.filter((id) => id !== wanted.id),
    nodes: role.nodes.filter((key) => key !== wanted.key),
  })
  if (kind === 'add' && mayGo)
    return [without({ ...before, roles: before.roles.map(unnamed) }), after]
  if (kind === 'delete' && mayGo) return [before, without(after)]
  const names = Object.keys(wanted)
  const name = kind === 'scope' ? 'scope' : names[field % names.length]
  const edited = after[list].map((one) => (isIt(one) ? { ...one, [name]: wanted[name] } : one))
  return [before, { ...after, [list]: edited }]
}

const anyWrite = fc
  .tuple(anyModel, anyModel, fc.array(anyEdit, { minLength: 1, maxLength: 3 }))
  .map(([model, source, edits]) =>
    edits.reduce((both, one) => edit(both, source, one), [model, model]),
  )

test('checking only those who may gain finds what checking every user and every role does', async () => {
  const seen = { refused: 0, spared: 0, onlyForUsers: 0 }
  const users = fc.array(any.anyUser, { minLength: 8 })
  const property = fc.property(anyWrite, any.anyUser, users, (models, actor, all) => {
    const [before, after] = models.map((model) => compileAccess(model))
    const isRefused = (holders) =>
      findEscalation({ before, after, actor, changes: holders.map(unmoved) }) !== undefined
    const roleSets = [[], ...after.model.roles.map(({ key }) => [key])]
    // A user whom a write leaves as they are is in a department that it neither makes nor deletes.
    const users = all.filter(({ departmentId: home }) =>
      models.every(({ departments }) => home === null || departments.some(({ id }) => id === home)),
    )

    const { roles, departmentIds } = finish(whoMayGain({ before, after, actor }))
    const concerned = users.filter(
      (user) =>
        user.roles.some((key) => roles.includes(key)) || departmentIds.includes(user.departmentId),
    )
    const expected = isRefused([...users, ...roleSets.map((roles) => ({ enabled: true, roles }))])
    expect(isRefused(concerned)).toBe(expected)
    seen.refused += Number(expected)
    seen.spared += Number(concerned.length < users.length)
    seen.onlyForUsers += Number(expected && !isRefused([]))
  })
  await fc.assert(property, any.SEEDED)
  expect(seen.refused).toBeGreaterThan(30)
  expect(seen.spared).toBeGreaterThan(300)
  expect(seen.onlyForUsers).toBeGreaterThan(10)
})

test('judging a user’s new roles one by one finds what judging them together does', async () => {
  const property = fc.property(
    any.anyModel,
    any.anyUser,
    any.anyUser,
    any.anyUser,
    fc.boolean(),
    (model, actor, was, is, stays) => {
      const changes = [
        { before: was, after: stays ? { ...is, departmentId: was.departmentId } : is },
      ]
      // Only a write that leaves the very same model takes the short way.
      const [before, copy] = [compileAccess(model), compileAccess(model)]
      expect(findEscalation({ before, after: before, actor, changes })).toEqual(
        findEscalation({ before, after: copy, actor, changes }),
      )
    },
  )
  await fc.assert(property, any.SEEDED)
})

test.each([
  ['app', { app: 'b' }, ['one']],
  ['page', { page: 'other' }, ['one']],
  ['code', { code: 'a:other' }, ['one']],
  ['rules', { apiRules: [{ method: 'GET', path: '/x' }] }, ['one', 'two']],
  ['type', { type: 'directory' }, ['one']],
  ['parent', { parent: 'absent' }, ['one', 'two']],
  ['switch', { enabled: false }, ['one', 'two']],
  ['dormancy', { dormant: true }, ['one']],
])('a node’s %s concerns only the roles that may gain by it', (_, earlier, expected) => {
  const roles = [role('one', { nodes: ['n'] }), role('two', { nodes: ['below'] }), role('three')]
  const [before, after] = [earlier, {}].map((own) =>
    accessOf([node('n', own), node('below', { parent: 'n' })], roles),
  )
  expect(changedRoles(before, after)).toEqual(expected)
})

test('a new name concerns nobody, and a new grant only its role', () => {
  const before = accessOf([node('n')], [role('one'), role('two')])
  const nodes = [node('n', { title: { en: 'New' } })]
  const renamed = { ...role('one'), name: 'New' }
  expect(changedRoles(before, accessOf(nodes, [renamed, role('two')]))).toBeUndefined()
  const roles = [role('two', { nodes: ['n'] }), renamed]
  expect(changedRoles(before, accessOf(nodes, roles))).toEqual(['two'])
})
