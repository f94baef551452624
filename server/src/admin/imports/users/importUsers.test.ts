import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { hashSync } from '@node-rs/bcrypt'
import { expect, test } from 'vitest'
import { openDatabaseOf } from '../../../access/audit/fixtures/openDatabaseOf.ts'
import { folderWith } from '../../../fixtures/folders.ts'
import { ID, NORTH, pageWith, startPortal } from '../../../fixtures/startPortal.ts'
import { linesOf, upload } from '../fixtures/upload.ts'

const USERS = '/api/system/users'
const startingWith = (...starts: string[]) =>
  starts.map((start) => expect.stringMatching(RegExp(`^${start}`)))

test('a preview stores nothing, and the import stores what it showed', async () => {
  const { admin, addRole } = await startPortal()
  await addRole('clerk', { name: 'Order clerk' })
  const file = `Username,Name,Phone,Department,Roles,Status,Notes,External ID
ana,Ana Peña,0171 22,north,order clerk; CLERK,disabled,x,007
bo,"Bo, Jr.",,Sales / East / R&D/QA,,,,`
  const preview = await upload(admin, 'users/import?createDepartments=true&dryRun=true', file)
  const ana = {
    name: 'Ana Peña',
    phone: '0171 22',
    roles: ['clerk'],
    enabled: false,
    externalId: '007',
  }
  expect(preview.body).toMatchObject({
    items: [
      { ...ana, row: 2, action: 'create', department: 'Head office / Sales / North' },
      { name: 'Bo, Jr.', enabled: true, department: 'Head office / Sales / East / R&D/QA' },
    ],
    errors: [],
    ignoredColumns: ['Notes'],
    newDepartments: ['Head office / Sales / East', 'Head office / Sales / East / R&D/QA'],
    invitations: [],
  })
  expect((await admin.get(USERS)).body.total).toBe(4)
  expect((await admin.get('/api/system/departments')).body.total).toBe(4)

  const { body } = await upload(admin, 'users/import?createDepartments=true', file)
  expect(body.items).toEqual(preview.body.items)
  expect((await admin.get(USERS)).body.items.slice(4)).toMatchObject([
    { ...ana, departmentId: NORTH },
    { username: 'bo', departmentName: 'R&D/QA' },
  ])
  const trail = JSON.stringify((await admin.get('/api/system/audit')).body)
  expect(trail).toMatch(/user\.create.*user\.import|user\.import.*user\.create/)
  expect(trail).not.toContain(new URL(body.invitations[0].url).hash.slice(1))
})

test('errors name their row and column, and one of them stops everything', async () => {
  const { admin } = await startPortal()
  await admin.post('/api/system/departments', { name: 'North', parentId: 4 })
  const file = `Staff list

login,name,E-mail,department,roles,status,password,phone
fine,Fine,,New,,,,
a b,,nope,,ghost,0,hunter2,1.38E+10
FINE,Twice,,North,,,,
sales,Renamed,,Sales,,,,
comma,Last, First,,,,,,1`
  const { status, body } = await upload(admin, 'users/import?createDepartments=true', file)
  expect(status).toBe(400)
  expect(linesOf(body.errors)).toEqual(
    startingWith(
      '5 phone: A spreadsheet rounded',
      '5 status: The status is a number',
      '5 login: Use 2 to 64',
      '5 name: This is required',
      '5 E-mail: This is not an email',
      '5 password: Only a bcrypt hash',
      '5 roles: There is no role “ghost”',
      '6 department: “North” could be “Head office / Sales / North” or',
      '6 login: Row 4 has this too',
      '7 login: This user exists already',
      '8 null: This row has more cells',
      '8 E-mail',
    ),
  )
  expect(JSON.stringify(body)).not.toContain('hunter2')
  expect((await admin.get(USERS)).body.total).toBe(4)
  expect((await admin.get('/api/system/departments')).body.total).toBe(5)

  const chinese = await upload(admin, 'users/import?dryRun=true', file, { 'accept-language': 'zh' })
  expect(chinese.status).toBe(200)
  expect(linesOf(chinese.body.errors)[0]).toMatch(/^4 department: 部门“New”不存在/)
})

test('an update sets the columns that the file has, and keeps passwords and the last admin', async () => {
  const { admin, signIn } = await startPortal()
  await admin.patch(`${USERS}/${ID.sales}`, { email: 'old@example.com', phone: '1' })
  const file = `username,email,passwordHash\nSALES,,${hashSync('another password', { cost: 4 })}\nnorth,,`
  expect((await upload(admin, 'users/import?update=true', file)).body).toMatchObject({
    items: [
      { action: 'update', changes: ['email'], email: null, before: { email: 'old@example.com' } },
      { action: 'keep' },
    ],
    warnings: [{ row: 2, column: 'passwordHash' }],
  })
  const stored = (await admin.get(`${USERS}/${ID.sales}`)).body
  expect(stored).toMatchObject({
    username: 'sales',
    email: null,
    phone: '1',
    departmentName: 'Sales',
  })
  await signIn('sales')
  const lockOut = await upload(
    admin,
    'users/import?update=true&dryRun=true',
    'username,roles\nadmin,',
  )
  expect(lockOut).toMatchObject({ status: 409, body: { detail: expect.stringContaining('last') } })
})

test('an update counts who loses what, and never disables whoever sends it', async () => {
  const { admin } = await startPortal()
  await admin.patch(`${USERS}/${ID.support}`, { roles: ['admin'] })
  const path = 'users/import?update=true&dryRun=true&limit=0'
  const file = 'username,status,roles\nsales,disabled,\nnorth,disabled,\nadmin,,'
  const { body } = await upload(admin, path, file)
  expect(body.losses).toEqual({ access: 2, roles: 1, department: 0, own: true })
  const own = await upload(admin, path, 'username,status\nadmin,disabled')
  expect(linesOf(own.body.errors)).toEqual(startingWith('2 status: This would disable your own'))
})

test('RuoYi’s sheets import, and a bcrypt hash signs in and is upgraded', async () => {
  const dataDir = folderWith()
  const { admin, signIn, visitor } = await startPortal({ dataDir })
  await admin.patch(`/api/system/departments/${NORTH}`, { externalId: '103' })
  const hash = hashSync('from the old system', { cost: 4 }).replace('$2b', '$2a')
  const file = `部门编号,登录名称,用户名称,用户性别,帐号状态,密码\n103,sunli,孙丽,女,正常,${hash}\n,heyu,何宇,男,停用,`
  expect((await upload(admin, 'users/import', file)).body).toMatchObject({
    items: [
      { username: 'sunli', name: '孙丽', enabled: true, department: 'Head office / Sales / North' },
      { username: 'heyu', enabled: false },
    ],
    ignoredColumns: ['用户性别'],
    invitations: [],
  })
  const wrong = await visitor.post('/api/session', { username: 'sunli', password: 'another one' })
  expect(wrong.status).toBe(401)
  await signIn('sunli', 'from the old system')
  const db = await openDatabaseOf(dataDir)
  const stored = db.selectFrom('users').select('passwordHash').where('username', '=', 'sunli')
  expect(await stored.execute()).toEqual([{ passwordHash: expect.stringMatching(/^\$argon2id/) }])
  await signIn('sunli', 'from the old system')
})

test('an import stays within its caller’s rights and scope', async () => {
  const { actAs, admin } = await startPortal()
  const nodes = [...pageWith('system.users', 'import', 'add'), 'system.departments.add']
  const sales = await actAs('sales', { nodes, scope: 'departmentAndBelow' })
  const path = 'users/import?update=true&createDepartments=true'
  const file = `username,name,department,roles
aa,A,Support,
bb,B,,
cc,C,Support / Night,
dd,D,North,admin
north,Renamed,North,
support,Support,Support,`
  const { status, body } = await upload(sales, path, file)
  expect(status).toBe(403)
  expect(linesOf(body.errors)).toEqual(
    startingWith(
      ...[2, 3, 4].map((row) => `${row} department: Choose a department within`),
      '5 roles: You cannot give what you do not hold',
      '6 username: This needs the permission system:user:edit \\(users › edit\\)',
      '7 username: This user name is taken',
    ),
  )
  expect((await admin.get('/api/system/audit?action=request.refuse')).body.total).toBe(1)
  const own = await upload(sales, path, 'username,name,department,roles\nee,E,Sales / East,sales0')
  expect(own).toMatchObject({ status: 200, body: { counts: { create: 1 } } })
})

test('an export follows filter and scope, is recorded, and imports again unchanged', async () => {
  const { admin, actAs } = await startPortal()
  await admin.patch(`${USERS}/${ID.north}`, {
    name: '=1+1',
    phone: '+86 010',
    externalId: "'@_x0041_",
  })
  const sales = await actAs('sales', {
    nodes: ['system.users.export'],
    scope: 'departmentAndBelow',
  })
  expect((await sales.get(`${USERS}/export?sort=username`)).body.split('\r\n')).toEqual([
    'username,name,email,phone,department,roles,status,externalId',
    "north,'=1+1,,'+86 010,Head office / Sales / North,,active,''@_x0041_",
    'sales,Sales,,,Head office / Sales,sales0,active,',
    '',
  ])
  expect((await sales.get(`${USERS}/export?search=north`)).body).not.toContain('sales0')
  expect((await admin.get('/api/system/audit?action=user.export')).body.total).toBe(2)

  for (const query of ['format=csv', 'format=xlsx', 'lang=zh-CN']) {
    const file = await (await admin.request(`${USERS}/export?${query}`)).arrayBuffer()
    const { body } = await upload(admin, 'users/import?update=true', Buffer.from(file))
    expect(body).toMatchObject({ counts: { create: 0, update: 0, keep: 4 }, ignoredColumns: [] })
  }
})

test('a large import reports its progress, and one past the limits is refused', async () => {
  const { admin } = await startPortal()
  const template = (await admin.get(`${USERS}/import/template`)).body
  const rows = Array.from({ length: 1200 }, (_, index) => `user${index},User ${index},,,,,,,\n`)
  const headers = { accept: 'application/x-ndjson' }
  const init = { method: 'POST', headers, body: template + rows.join('') }
  const text = await (await admin.request(`${USERS}/import?limit=2`, init)).text()
  const lines = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(lines).toContainEqual({ progress: { stage: 'saving', done: 1000, total: 1200 } })
  expect(lines.at(-1).report.items).toHaveLength(2)
  expect(lines.at(-1).report.invitations).toHaveLength(1200)
  expect((await admin.get(`${USERS}/export`)).body.split('\r\n')).toHaveLength(1206)

  expect(
    await upload(admin, 'users/import', `username,name\n${'a,b\n'.repeat(200_001)}`),
  ).toMatchObject({
    status: 413,
    body: { detail: 'This file has more than 200,000 rows. Split it.' },
  })
  expect((await upload(admin, 'users/import', '')).body.detail).toBe('This file is empty.')
})

test('a preview shows an existing user only to those who may read them', async () => {
  const { actAs, admin } = await startPortal()
  await admin.patch(`${USERS}/${ID.north}`, { phone: '555 0100' })
  const importer = await actAs('sales', { nodes: ['system.users.import', 'system.users.add'] })
  const { body } = await upload(importer, 'users/import?dryRun=true', 'username,status\nnorth,')
  expect(body.items).toEqual([])
  expect(linesOf(body.errors)).toEqual(['2 username: This user name is taken.'])
})

test('other requests are answered while a large import is being saved', async () => {
  const { admin } = await startPortal()
  const countUsers = async () => (await admin.get(USERS)).body.total
  // So that no connection has to be opened while the import runs.
  await Promise.all([countUsers(), countUsers(), countUsers()])
  const rows = Array.from({ length: 10_000 }, (_, index) => `user${index},User\n`)
  const headers = { accept: 'application/x-ndjson' }
  const init = { method: 'POST', headers, body: `username,name\n${rows.join('')}` }
  const { body } = await admin.request(`${USERS}/import?limit=0`, init)

  let meanwhile: number | undefined
  for await (const line of createInterface(Readable.from(body ?? []))) {
    if (JSON.parse(line).progress?.stage === 'saving') meanwhile ??= await countUsers()
  }
  // Asked after the first rows were written, and answered before they were committed.
  expect([meanwhile, await countUsers()]).toEqual([4, 10_004])
})
