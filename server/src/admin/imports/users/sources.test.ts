import { hashSync } from '@node-rs/bcrypt'
import { expect, test } from 'vitest'
import type { Client } from '../../../fixtures/client.ts'
import { NORTH, pageWith, startPortal, SUPPORT } from '../../../fixtures/startPortal.ts'
import { linesOf, upload } from '../fixtures/upload.ts'
import type { UserImport } from './schemas.ts'

const password = 'from the old system'
const hash = hashSync(password, { cost: 4 })
const RUOYI = 'user_name,nick_name,phonenumber,status,del_flag'
const YUDAO = 'username,nickname,post_ids,status,deleted,tenant_id'

async function preview(client: Client, file: string, query = ''): Promise<UserImport> {
  return (await upload(client, `users/import?dryRun=true&${query}`, file)).body
}

const statuses = ({ items }: UserImport) => items.map((user) => `${user.name} ${user.enabled}`)
const questions = ({ reading }: UserImport) => reading?.questions.map(({ id }) => id)
const departments = ({ items }: UserImport) => items.map(({ department }) => department)

test('each system’s statuses and deleted rows are read as it means them', async () => {
  const { admin } = await startPortal()
  for (const [source, file] of [
    ['ruoyi', `${RUOYI}\non,On,NULL,0,0\noff,Off,\\N,1.0,0\non,Gone,,0,2`],
    [
      'ruoyi',
      'login_name,user_name,phonenumber,status,del_flag\non,On,,0,0\noff,Off,,1,0\ngo,Gone,,0,2',
    ],
    ['yudao', `${YUDAO}\non,On,,0,\0,1\noff,Off,,1,b'0',1\ngo,Gone,,0,\x01,1`],
    [
      'jeecg',
      `username,realname,password,phone,telephone,org_code,status,del_flag
on,On,0123456789abcdef,,5,A01,1,0\noff,Off,,,,,2,0\ngo,Gone,,,,,1,1`,
    ],
    [
      'jeecg',
      '登录账号,真实姓名,状态,删除状态\non,On,正常,正常\noff,Off,冻结,正常\ngo,Gone,正常,已删除',
    ],
    ['other', 'username,name,enabled,deleted_at\non,On,1,\noff,Off,0,\ngo,Gone,1,2026-03-01'],
  ] as const) {
    const report = await preview(admin, file)
    expect(report).toMatchObject({ errors: [], deleted: 1, reading: { source, questions: [] } })
    expect(statuses(report)).toEqual(['On true', 'Off false'])
    expect(report.items.map(({ phone }) => phone)).toEqual([null, null])
    expect(linesOf(report.warnings).at(-1)).toMatch(/^4 null: This user is marked as deleted/)
  }
  const sheet = await preview(
    admin,
    '用户编号,用户名称,用户昵称,帐号状态\n1,on,On,开启\n2,off,Off,关闭',
  )
  expect(statuses(sheet)).toEqual(['On true', 'Off false'])
  const unclear = await preview(admin, 'username,name,deleted\nana,Ana,maybe')
  expect(linesOf(unclear.errors)[0]).toMatch('“maybe” does not say whether')
})

test('a deleted user cannot sign in, even if an earlier import brought them', async () => {
  const { admin, visitor, actAs } = await startPortal()
  const signIn = async (username: string) =>
    (await visitor.post('/api/session', { username, password })).status
  const file = (flag: number) => `${RUOYI},password\nana,Ana,,0,${flag},${hash}\ngo,Go,,0,2,${hash}`
  await upload(admin, 'users/import', file(0))
  expect([await signIn('ana'), await signIn('go')]).toEqual([200, 401])

  const nodes = pageWith('system.users', 'import', 'edit')
  const lead = await actAs('north', { nodes, scope: 'department' })
  expect(questions(await preview(lead, file(2)))).toEqual([])

  expect((await upload(admin, 'users/import', file(2))).status).toBe(400)
  expect((await preview(admin, file(2), 'answers=leavers:keep')).counts.update).toBe(0)
  await upload(admin, 'users/import?answers=leavers:disable', file(2))
  expect(await signIn('ana')).toBe(401)
  const trail = await admin.get('/api/system/audit?action=user.update&search=ana')
  expect(trail.body.total).toBe(1)
})

test('what a file leaves open is asked, and nothing is stored until then', async () => {
  const { admin } = await startPortal()
  for (const [id, file, answers] of [
    [
      'status',
      'username,name,status\naa,A,0\nbb,B,1',
      { 0: ['A true', 'B false'], 1: ['A false', 'B true'] },
    ],
    ['deleted', `${YUDAO}\naa,A,,0,,1`, { none: ['A true'], unknown: ['A false'] }],
    ['tenant', `${YUDAO}\naa,A,,0,0,1\nbb,B,,0,0,7`, { 7: ['B true'], all: ['A true', 'B true'] }],
  ] as const) {
    expect(questions(await preview(admin, file))).toEqual([id])
    expect((await upload(admin, 'users/import', file)).status).toBe(400)
    for (const [answer, expected] of Object.entries(answers)) {
      expect(statuses(await preview(admin, file, `answers=${id}:${answer}`))).toEqual(expected)
    }
  }
  const chosen = await preview(admin, 'username,name,status,deleted\naa,A,1,0', 'source=jeecg')
  expect(statuses(chosen)).toEqual(['A true'])
})

test('two departments with one name stay two, and so do their data scopes', async () => {
  const { admin, addRole, signIn } = await startPortal()
  await addRole('lead', { nodes: ['system.users'], scope: 'department' })
  const header = 'username,name,dept_id,dept_name,roles,password'
  const file = `${header}\naa,A,104,Market,lead,${hash}\nbb,B,108,Market,,\ncc,C,104,Market,,\ndd,D,9,,,`
  const { body } = await upload(admin, 'users/import?createDepartments=true', file)
  expect(departments(body)).toEqual(['Market', 'Market (108)', 'Market', 'Department 9'])
  const seen = await (await signIn('aa', password)).get('/api/system/users')
  expect(seen.body.items.map(({ name }) => name)).toEqual(['A', 'C'])

  expect((await preview(admin, file, 'createDepartments=true')).counts.keep).toBe(4)
  const later = await preview(admin, `${header}\nee,E,110,Market,,`, 'createDepartments=true')
  expect(departments(later)).toEqual(['Market (110)'])

  const existing = `${header}\nee,E,1,North,,\nff,F,2,North,,`
  expect(linesOf((await preview(admin, existing)).errors)).toEqual([
    expect.stringMatching(/^3 dept_name: The file has two departments called “North”/),
  ])
  await admin.patch(`/api/system/departments/${NORTH}`, { externalId: '1' })
  expect(departments(await preview(admin, existing, 'createDepartments=true'))).toEqual([
    'Head office / Sales / North',
    'North',
  ])
})

test('a sheet with bare names of departments says that it cannot tell them apart', async () => {
  const { admin } = await startPortal()
  const file =
    '登录名称,用户名称,部门名称,部门负责人\naa,A,市场,王\nbb,B,市场,李\ncc,C,财务,赵\ndd,D,财务,赵'
  expect(questions(await preview(admin, file, 'createDepartments=true'))).toEqual(['namesakes'])
  const apart = await preview(admin, file, 'createDepartments=true&answers=namesakes:apart')
  expect(departments(apart)).toEqual(['市场 (王)', '市场 (李)', '财务', '财务'])
  expect(apart.unsureDepartments).toEqual(['财务'])
})

test('a script that sends no answers is not stopped by a file that 0.1.0 read', async () => {
  const { admin } = await startPortal()
  const leaver = 'username,name,status,deleted\nsales,Sales,disabled,1'
  for (const [id, answer, file, query, counts] of [
    ['leavers', 'disable', leaver, 'update=true', { update: 1 }],
    ['leavers', 'keep', leaver, '', { update: 0 }],
    ['tenant', 'all', `${YUDAO}\naa,A,,active,0,1\nbb,B,,active,0,7`, '', { create: 2 }],
    [
      'namesakes',
      'together',
      'username,name,部门,部门负责人\naa,A,North,Li\nbb,B,North,',
      'createDepartments=true',
      { create: 2 },
    ],
  ] as const) {
    expect(await preview(admin, file, query)).toMatchObject({
      errors: [],
      counts,
      reading: { questions: [{ id, answer }] },
    })
    expect((await upload(admin, `users/import?${query}&answers=`, file)).body.detail).toContain(
      `answers=${id}:`,
    )
  }
})

test('a path or a name that means one department outweighs another system’s id', async () => {
  const { admin } = await startPortal()
  await admin.patch(`/api/system/departments/${NORTH}`, { externalId: 'ou=north' })
  await admin.patch(`/api/system/departments/${SUPPORT}`, { externalId: '7' })
  const north = 'Head office / Sales / North'
  for (const place of ['104,North', `ou=old,${north}`, `7,${north}`]) {
    const file = `username,name,dept_id,department\naa,A,${place}`
    expect(departments(await preview(admin, file, 'createDepartments=true'))).toEqual([north])
    expect(questions(await preview(admin, file, 'answers='))).toEqual(['departmentIds'])
  }
  const file = `username,name,dept_id,department\naa,A,7,${north}`
  expect(departments(await preview(admin, file, 'answers=departmentIds:id'))).toEqual([
    'Head office / Support',
  ])
})
