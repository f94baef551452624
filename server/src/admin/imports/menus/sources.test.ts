import { expect, test } from 'vitest'
import { linesOf } from '../fixtures/upload.ts'
import { outlineOf, startWithOldApp } from './fixtures/oldApp.ts'
import { ginMenu, pureMenu, vhrMenu, yudaoMenu } from './fixtures/replies.ts'

const YUDAO = `id,name,permission,type,sort,parent_id,path,component,status,visible,keep_alive,always_show,deleted
1,Farm,,1,1,0,/farm,,0,1,1,1,0
2,Barns,,2,9,1,barns,farm/barns,1,1,0,1,0
3,Hens,,2,2,1,hens?coop=2,farm/hens,0,0,1,1,0
4,Feed,farm:hen:trough:fill,3,1,3,,,0,1,1,1,0
5,Pigs,,2,3,1,pigs,farm/pigs,0,1,1,1,1
6,Wash,farm:pig:wash,3,1,5,,,0,1,1,1,0
7,Unused,,3,2,3,,,0,1,1,1,0`

const FARM = [
  'directory Farm',
  '  page Hens /old/farm/hens hidden kept',
  '    action Feed farm:hen:trough:fill',
  '  page Barns /old/farm/barns disabled',
]

const SAMPLES: [source: string, file: unknown, outline: string[]][] = [
  ['yudao', YUDAO, FARM],
  // Types that were rewritten by hand must not make it RuoYi's, where `visible` is the other way.
  ['yudao', YUDAO.replace(/^(\d,\w+,[\w:]*),(\d)/gm, (_, row, n) => `${row},${' MCF'[n]}`), FARM],
  [
    'yudao',
    {
      code: 0,
      data: {
        user: { id: 1, nickname: 'Ann' },
        roles: ['farmer'],
        permissions: [],
        menus: [
          yudaoMenu(1, 0, 'Farm', '/farm', {
            children: [
              yudaoMenu(2, 1, 'Hens', 'hens', {
                component: 'farm/hens',
                visible: false,
                keepAlive: true,
              }),
              yudaoMenu(3, 1, 'Fallow', 'fallow', {}),
            ],
          }),
        ],
      },
    },
    // The reply has no types, so only its lack of a component makes Fallow a directory.
    ['directory Farm', '  page Hens /old/farm/hens hidden kept', '  directory Fallow'],
  ],
  [
    'jeecg',
    `id,parent_id,name,url,component,is_route,menu_type,perms,sort_no,hidden,del_flag,status,internal_or_external
m,,Mill,/mill,layouts/default/index,1,0,,1.00,0,0,1,0
s,m,Sacks,/mill/sacks,mill/sacks,1,1,,2.50,1,0,0,0
w,s,Weigh,,,0,2,mill:sack:weigh,1.00,0,0,0,0
t,m,Tides,/mill/tides,https://example.com/tides,1,1,,"2,25",0,0,,0
g,m,Guild,/,https://example.com/guild,1,1,,3.00,0,0,,1
c,m,Chart,/chart,{{ window.base }}/chart,0,1,,4.00,0,0,,1
o,m,Old,/mill/old,mill/old,1,1,,1.00,0,1,1,0`,
    [
      'directory Mill',
      '  frame Tides https://example.com/tides',
      '  page Sacks /old/mill/sacks hidden',
      '    action Weigh mill:sack:weigh disabled',
      '  link Guild https://example.com/guild',
    ],
  ],
  [
    'jeecg',
    {
      result: {
        auth: [{ action: 'mill:sack:weigh' }],
        menu: [{ route: '1', path: '/mill', meta: { title: 'Mill', internalOrExternal: false } }],
      },
    },
    ['page Mill /old/mill'],
  ],
  [
    'pureAdmin',
    [
      { path: '/wiki', name: 'https://example.com/wiki', meta: { title: 'Wiki', rank: 9 } },
      { path: '/bees', meta: { title: 'Bees', rank: 1, showLink: false, auths: ['hive:open'] } },
    ],
    [
      'page Bees /old/bees hidden',
      '  action hive:open hive:open',
      'link Wiki https://example.com/wiki',
    ],
  ],
  [
    'pureAdmin',
    {
      success: true,
      data: [
        pureMenu(1, 0, 0, 'Apiary', { path: '/apiary', rank: 1 }),
        pureMenu(2, 1, 0, 'Hives', { path: '/apiary/hives', showLink: false }),
        pureMenu(3, 2, 3, 'Smoke', { auths: 'apiary:hive:smoke' }),
        pureMenu(4, 1, 1, 'Blooms', { path: '/blooms', frameSrc: 'https://example.com/blooms' }),
        pureMenu(5, 1, 2, 'Club', { path: '/club', name: 'https://example.com/club' }),
      ],
    },
    [
      'directory Apiary',
      '  page Hives /old/apiary/hives hidden',
      '    action Smoke apiary:hive:smoke',
      '  frame Blooms https://example.com/blooms',
      '  link Club https://example.com/club',
    ],
  ],
  [
    'eladmin',
    `menu_id,pid,type,title,component,menu_sort,path,i_frame,cache,hidden,permission
1,,1,Yard,,1,yard,0,0,0,
2,1,1,Carts,yard/carts,5,carts,0,1,0,cart:list
3,1,1,Gates,yard/gates,4,gates,0,0,1,
4,2,2,Mend,,1,,0,0,0,cart:edit`,
    [
      'directory Yard',
      '  page Gates /old/yard/gates hidden',
      '  page Carts /old/yard/carts cart:list kept',
      '    action Mend cart:edit',
    ],
  ],
  [
    'ginVueAdmin',
    `id,deleted_at,parent_id,path,name,hidden,component,default_menu,title,close_tab
1,NULL,0,dairy,dairy,0,view/routerHolder.vue,0,Dairy,0
2,NULL,1,milk,milk,1,view/milk.vue,0,Milk,0
3,2024-05-06 07:08:09.123,1,milk,milk,0,view/milk.vue,0,Cream,0
4,NULL,0,wall,wall,0,view/wall.vue,1,Wall,0`,
    ['directory Dairy', '  page Milk /old/layout/dairy/milk hidden', 'page Wall /old/wall'],
  ],
  [
    'ginVueAdmin',
    {
      code: 0,
      data: {
        menus: [
          ginMenu(
            1,
            '0',
            'dairy',
            { title: 'Dairy' },
            { children: [ginMenu(2, '1', 'milk', { title: 'Milk', keepAlive: true })] },
          ),
          ginMenu(3, '0', 'wall', { title: 'Wall', defaultMenu: true }, { hidden: true }),
        ],
      },
    },
    ['directory Dairy', '  page Milk /old/layout/dairy/milk kept', 'page Wall /old/wall hidden'],
  ],
  [
    'vhr',
    [
      vhrMenu(2, 1, 'Hands', '/home', {
        url: '/',
        component: 'Home',
        children: [vhrMenu(3, 2, 'Wages', '/pay', { component: 'Pay' })],
      }),
      vhrMenu(4, 1, 'Tools', '/home', {
        url: '/',
        component: 'Home',
        children: [vhrMenu(5, 4, 'Rakes', '/rakes', { component: 'Rakes' })],
      }),
    ],
    ['directory Hands', '  page Wages /old/pay', 'directory Tools', '  page Rakes /old/rakes'],
  ],
  [
    'vhr',
    `id,url,path,component,name,iconCls,requireAuth,parentId,enabled
1,/,,,All,,,,1
2,/,/home,Home,Hands,,1,1,1
3,/hands/pay/**,/pay,Pay,Wages,,1,2,0`,
    ['directory Hands', '  page Wages /old/pay disabled'],
  ],
  [
    'vben',
    [
      { id: 1, type: 'menu', status: 0, path: '/a', authCode: 'Ox:Yoke', meta: { title: 'Oxen' } },
      { id: 2, type: 'menu', status: 1, path: '/b', meta: { title: 'Mules', order: 5 } },
    ],
    ['page Mules /old/b', 'page Oxen /old/a Ox:Yoke disabled'],
  ],
  [
    'other',
    [
      { path: '/404', component: '@/views/404', hidden: true },
      { path: '/', component: { name: 'Layout' }, redirect: '/a', children: [{ path: 'a' }] },
      { path: '*', redirect: '/404' },
    ],
    ['page /404 /old/404 hidden', 'page /a /old/a'],
  ],
]

test('each system’s file is recognised, and read as that system reads it', async () => {
  const { send } = await startWithOldApp()
  for (const [source, file, outline] of SAMPLES) {
    const { body } = await send(file, '&dryRun=true')
    expect(body).toMatchObject({ errors: [], reading: { source, questions: [] } })
    expect(outlineOf(body)).toEqual(outline)
  }
})

test('what is left out is named, and a code of four parts can be held', async () => {
  const { send, actAs } = await startWithOldApp()
  const { body } = await send(YUDAO)
  expect(body.deleted).toBe(2)
  expect(linesOf(body.warnings)).toEqual([
    '6 null: This row is marked as deleted, and is left out.',
    '7 null: This lies below row 6, and is left out with it.',
    '8 permission: An action with no code gives nothing, and is left out.',
  ])
  expect(body.items[1].query).toEqual({ coop: '2' })
  const user = await actAs('sales', { nodes: [body.items[2].key] })
  expect((await user.session()).permissions).toEqual(['farm:hen:trough:fill'])
})

test('a table reads the same whichever tool exported it', async () => {
  const { send } = await startWithOldApp()
  const [header = [], ...rows] = YUDAO.split('\n').map((line) => line.split(','))
  const spelled = (nothing: unknown, bit: (digit: string) => unknown) =>
    rows.map((row) => row.map((cell, at) => (at > 8 ? bit(cell) : cell || nothing)))
  const csv = (cells: unknown[][], mark = ',') =>
    [header, ...cells].map((row) => row.join(mark)).join('\r\n')
  const json = (cells: unknown[][]) =>
    cells.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])))
  const data = json(spelled(null, String))

  for (const file of [
    `\uFEFF${csv(spelled('NULL', (digit) => `b'${digit}'`))}`,
    csv(spelled('\\N', (digit) => `"${String.fromCharCode(Number(digit))}"`)),
    csv(
      spelled('(NULL)', (digit) => `0x0${digit}`),
      '\t',
    ),
    Buffer.from(csv(spelled('', String)), 'utf16le'),
    { RECORDS: data },
    { 'select * from system_menu': json(spelled(null, (digit) => digit === '1')) },
    json(spelled(null, (digit) => Buffer.from([Number(digit)]))),
    [{ type: 'header', version: '5' }, { type: 'database' }, { type: 'table', name: 'm', data }],
  ]) {
    expect(outlineOf((await send(file, '&dryRun=true')).body)).toEqual(FARM)
  }

  const long = '[{"id":1438108183630569477,"title":"A"},{"id":1438108183630569478,"title":"B"}]'
  expect((await send(long, '&dryRun=true')).body.errors).toEqual([])
  expect((await send({ a: data, b: data })).body.detail).toMatch(/several lists \(a, b\)/)
  expect((await send('-- Dump\nINSERT INTO m VALUES (1);')).body.detail).toMatch(/an SQL script/)
})

test('digits that could mean either thing are asked about, and never guessed', async () => {
  const { send, admin } = await startWithOldApp()
  const file = 'id,title,type,path,status\n1,Hay,C,/hay,0\n2,Oats,7,/oats,1'
  const before = (await admin.get('/api/system/menus')).body
  expect(await send(file, '&answers=status:maybe')).toMatchObject({ status: 400 })
  expect((await admin.get('/api/system/menus')).body).toEqual(before)

  const { body } = await send(file, '&dryRun=true&answers=type7:page')
  expect(body.reading).toMatchObject({
    source: 'other',
    questions: [
      { id: 'type7', answer: 'page' },
      { id: 'status', answer: null },
    ],
  })
  expect(linesOf(body.errors)).toEqual([
    '2 status: What do the digits under “status” mean? 1 of 2 rows have 0, such as “Hay”. Answer with answers=status:0 (0 is enabled, 1 is disabled) or answers=status:1 (0 is disabled, 1 is enabled).',
  ])

  const read = async (query: string) =>
    outlineOf((await send(file, `&dryRun=true&answers=type7:page${query}`)).body)
  expect(await read(',status:1')).toEqual(['page Hay /old/hay disabled', 'page Oats /old/oats'])
  expect(await read('&source=ruoyi')).toEqual(['page Hay /old/hay', 'page Oats /old/oats disabled'])
  expect((await send(file, '&source=toString')).body.detail).toMatch(/no known source/)
})

test('a known system’s digits are doubted where they would hide nearly all', async () => {
  const { send } = await startWithOldApp()
  const rows = Array.from({ length: 12 }, (_, id) => `${id + 1},Row ${id},C,/p${id},1,1`)
  const { body } = await send(
    ['menu_id,menu_name,menu_type,path,is_frame,visible', ...rows].join('\n'),
    '&dryRun=true',
  )
  expect(body.reading).toMatchObject({ source: 'ruoyi', questions: [{ id: 'visible' }] })
  expect(body.errorCount).toBe(1)
})

test('orphans and codes with no owner go as the admin says, and a copy of a row goes', async () => {
  const { send } = await startWithOldApp()
  const file = 'id,pid,title,path,perms\n1,,Hay,/hay,AC_7\n2,9,Oats,/oats,\n3,,Hay,/hay,AC_7'
  const read = async (answers: string) =>
    outlineOf((await send(file, `&dryRun=true&answers=${answers}`)).body)
  expect(await read('orphans:drop,bareCodes:prefix')).toEqual(['page Hay /old/hay old:AC_7'])
  expect(await read('orphans:top,bareCodes:drop')).toEqual([
    'page Hay /old/hay',
    'page Oats /old/oats',
  ])
  expect((await send(file, '&answers=orphans:drop')).status).toBe(400)
})

test('a script that sends no answers has RuoYi’s digits read as 0.1.0 read them', async () => {
  const { send } = await startWithOldApp()
  for (const file of [
    'id,title,type,path,visible,status,is_cache\n1,Hay,C,/hay,0,1,0\n2,Oats,C,/oats,1,0,1',
    'id,title,is_frame,path,visible,status,is_cache\n1,Hay,1,/hay,0,1,0\n2,Oats,1,/oats,1,0,1',
    'id,title,path,hidden,enabled,is_cache\n1,Hay,/hay,0,0,0\n2,Oats,/oats,1,1,1',
  ]) {
    const { body } = await send(file, '&dryRun=true')
    expect(body.errors).toEqual([])
    expect(outlineOf(body)).toEqual([
      'page Hay /old/hay disabled kept',
      'page Oats /old/oats hidden',
    ])
  }

  const lettered = 'id,title,type,path,status\n1,Hay,C,/hay,0'
  expect((await send(lettered, '&answers=')).status).toBe(400)
  expect(linesOf((await send(lettered)).body.warnings)).toEqual([
    expect.stringMatching(/^2 status: .* This was assumed: 0 is enabled, 1 is disabled/),
  ])

  const rows = Array.from({ length: 12 }, (_, id) => `${id + 1},Row ${id},C,/p${id},1,1,1`)
  const errorsUnder = async (flags: string) =>
    (await send([`id,title,type,path,${flags},visible`, ...rows].join('\n'), '&dryRun=true')).body
      .errorCount
  expect([await errorsUnder('is_frame,is_cache'), await errorsUnder('a,b')]).toEqual([0, 1])
})

test('a script that sends no answers adds a page that has another’s title', async () => {
  const { send } = await startWithOldApp()
  await send('id,title,path\n1,List,/hay')
  const { body } = await send('id,title,path\n1,List,/oats')
  expect(body).toMatchObject({ counts: { create: 1 }, warnings: [{ field: 'path' }] })
})
