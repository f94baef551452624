import { expect, test } from 'vitest'
import { ALL, ann, bo, OWN, startService } from '../fixtures/service.ts'

test('follows the filter and the scope of its own code', async () => {
  const { as, addNews } = await startService()
  await addNews(ann, 'Plan A')
  await addNews(ann, 'Lunch')
  await addNews(bo, 'Plan B')
  const call = as(ann, { 'news:list': ALL, 'news:export': OWN })
  expect((await call('GET /news/export?search=plan')).body.split('\r\n')).toEqual([
    '\uFEFFID,Title,Category,Status,Author,Created,Updated',
    expect.stringMatching(/^1,Plan A,Company,Draft,Ann,/),
    '',
  ])
})

test.for([
  ['=1+1', "'=1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['新闻, "一"', '"新闻, ""一"""'],
  ['a;=1+1', '"a;=1+1"'],
  ['two\nlines', '"two\nlines"'],
])('keeps %j as text', async ([title, cell]) => {
  const { as, addNews } = await startService()
  await addNews(ann, title)
  expect((await as(ann, { 'news:export': ALL })('GET /news/export')).body).toContain(`1,${cell},`)
})

test.for([0, 1001])('holds each of %i rows once', async (length) => {
  const { db, as } = await startService()
  const row = { title: 'Same', author: 'Ann', ownerId: 1, createdAt: '', updatedAt: '' }
  for (let count = 0; count < length; count++) await db.insertInto('news').values(row).execute()
  const { body } = await as(ann, { 'news:export': ALL })('GET /news/export')
  const ids = Array.from({ length }, (_, index) => String(length - index))
  expect(body.match(/^[^,\n]+/gm)).toEqual(['\uFEFFID', ...ids])
})

test('words its headings, categories and statuses in the caller’s language', async () => {
  const { as, addNews } = await startService()
  await addNews(ann, 'Fair', { category: 'event', status: 'published' })
  const { body } = await as(ann, { 'news:export': ALL }, 'zh-CN')('GET /news/export')
  expect(body).toContain('ID,标题,分类,状态,作者,创建时间,更新时间\r\n1,Fair,活动,已发布,Ann,')
})
