import { describe, expect, test } from 'vitest'
import { ALL, ann, bo, cy, NONE, OWN, SALES, startService } from '../fixtures/service.ts'

const titlesIn = (response) => response.json().items.map(({ title }) => title)

describe('scopes', () => {
  test.for([
    [ALL, ['Cy', 'Bo', 'Ann']],
    [SALES, ['Bo', 'Ann']],
    [OWN, ['Ann']],
    [NONE, []],
  ])('%j reaches %j in every route', async ([scope, reached]) => {
    const { as, addNews } = await startService()
    for (const person of [ann, bo, cy]) await addNews(person, person.name)
    const actions = ['list', 'query', 'edit', 'delete', 'stats']
    const call = as(ann, Object.fromEntries(actions.map((action) => [`news:${action}`, scope])))

    expect(titlesIn(await call('GET /news'))).toEqual(reached)
    expect((await call('GET /news')).json().total).toBe(reached.length)
    expect((await call('GET /news/stats')).json().weeks.at(-1).count).toBe(reached.length)
    for (const { id, name } of [ann, bo, cy]) {
      const statuses = [
        (await call(`GET /news/${id}`)).statusCode,
        (await call(`PATCH /news/${id}`, { version: 1 })).statusCode,
        (await call(`PUT /news/${id}`, { title: 'Changed' })).statusCode,
        (await call(`DELETE /news/${id}`)).statusCode,
      ]
      expect(statuses).toEqual(reached.includes(name) ? [200, 200, 200, 204] : [404, 404, 404, 404])
    }
    const left = titlesIn(await as(ann, { 'news:list': ALL })('GET /news'))
    expect(left).toEqual(['Cy', 'Bo', 'Ann'].filter((name) => !reached.includes(name)))
  })

  test('each row says what its own scopes allow, and keeps its body back', async () => {
    const { as, addNews } = await startService()
    for (const person of [ann, bo]) await addNews(person, person.name, { body: 'Private' })
    const response = await as(ann, { 'news:list': ALL, 'news:edit': OWN })('GET /news')
    expect(response.json().items.map(({ may }) => may)).toEqual([
      { query: false, edit: false, delete: false },
      { query: false, edit: true, delete: false },
    ])
    expect(response.body).not.toContain('Private')
  })

  test.for(['PATCH', 'PUT'])(
    '%s gives back only a row that its caller may read',
    async (method) => {
      const { as, addNews } = await startService()
      for (const person of [ann, bo]) await addNews(person, person.name, { body: 'Private' })
      const call = as(ann, { 'news:list': ALL, 'news:edit': ALL, 'news:query': OWN })
      const edit = (id: number) => call(`${method} /news/${id}`, { title: 'Changed', version: 1 })
      expect((await edit(1)).json().body).toBe('Private')
      expect(await edit(2)).toMatchObject({ statusCode: 204, body: '' })
      expect(titlesIn(await call('GET /news'))).toEqual(['Changed', 'Changed'])
    },
  )

  test('nobody adds a row outside their scope, or as someone else', async () => {
    const { as } = await startService()
    const news = { title: 'Hello', ownerId: 99, departmentId: 10, author: 'Boss' }
    expect((await as(cy, { 'news:add': SALES })('POST /news', news)).statusCode).toBe(403)
    const added = await as(cy, { 'news:add': OWN })('POST /news', news)
    expect(added.json()).toMatchObject({ id: 1, ownerId: 3, departmentId: null, author: 'Cy' })
  })
})

describe('the list', () => {
  test.for([
    ['search=%25', ['100% done']],
    ['search=_', ['snake_case']],
    ['search=%C3%A9COLE', ['École']],
    ['search=bo', ['École']],
    ['status=published&category=event', ['snake_case']],
    ['page=2&pageSize=2', ['100% done']],
    ['page=9', []],
  ])('answers %s with %j', async ([query, titles]) => {
    const { as, addNews } = await startService()
    await addNews(ann, '100% done', { status: 'published' })
    await addNews(ann, 'snake_case', { status: 'published', category: 'event' })
    await addNews(bo, 'École', { category: 'event' })
    expect(titlesIn(await as(ann, { 'news:list': ALL })(`GET /news?${query}`))).toEqual(titles)
  })
})

describe('writing', () => {
  test('bad input names its fields and changes nothing', async () => {
    const { as, addNews } = await startService()
    await addNews(ann, 'Kept')
    const call = as(ann, { 'news:list': ALL, 'news:edit': ALL })
    const problem = (await call('PUT /news/1', { title: '  ', status: 'lost' })).json()
    expect(problem.status).toBe(400)
    expect(problem.errors.map(({ field }) => field)).toEqual(['title', 'status'])
    expect(titlesIn(await call('GET /news'))).toEqual(['Kept'])
  })

  test.for(['PATCH', 'PUT'])(
    '%s keeps other fields, and refuses an old version',
    async (method) => {
      const { as, addNews } = await startService()
      await addNews(ann, 'First', { body: 'Text' })
      const call = as(ann, { 'news:query': ALL, 'news:edit': ALL })
      expect((await call(`${method} /news/1`, { title: 'Second', version: 1 })).statusCode).toBe(
        200,
      )
      expect((await call(`${method} /news/1`, { title: 'Third', version: 1 })).statusCode).toBe(409)
      expect((await call('GET /news/1')).json()).toMatchObject({ title: 'Second', body: 'Text' })
    },
  )

  test('PATCH needs the version', async () => {
    const call = (await startService()).as(ann, { 'news:edit': ALL })
    expect((await call('PATCH /news/1', { body: '' })).json().errors).toMatchObject([
      { field: 'version' },
    ])
  })
})

describe('a POST with an Idempotency-Key', () => {
  const post = (as, person, title = 'Once') =>
    as(person, { 'news:add': SALES })('POST /news', { title }, { 'idempotency-key': 'first' })

  test('stores one row for each user, even if its retries overlap it', async () => {
    const { as } = await startService()
    const replies = await Promise.all([ann, ann, ann].map((person) => post(as, person)))
    expect(replies.map((reply) => [reply.statusCode, reply.json().id])).toEqual(
      Array(3).fill([201, 1]),
    )
    expect((await post(as, bo)).json()).toMatchObject({ id: 2, author: 'Bo' })
  })

  test('gives the first result after a restart, even once the row has gone', async () => {
    const { db, as } = await startService()
    const first = (await post(as, ann)).json()
    await db.deleteFrom('news').execute()
    const restarted = await startService(db)
    expect((await post(restarted.as, ann, 'Other')).json()).toEqual(first)
    expect(await db.selectFrom('news').selectAll().execute()).toEqual([])
  })

  test('keeps nothing of a refusal, and forgets a result that has expired', async () => {
    const { db, as } = await startService()
    expect((await post(as, { ...ann, departmentId: null })).statusCode).toBe(403)
    expect((await post(as, ann)).json().id).toBe(1)
    await db
      .updateTable('results')
      .set({ expiresAt: Date.now() - 1 })
      .execute()
    expect((await post(as, ann)).json().id).toBe(2)
  })
})
