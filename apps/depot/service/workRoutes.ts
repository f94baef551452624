import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import type { Data, MenuRow } from './data.ts'
import { OK } from './guard.ts'

const Search = z.object({ name: z.string().default('') })
const NewPart = z.object({ name: z.string().trim(), count: z.int().min(0) })

const needs = (code: string) => ({ config: { code } })
const listOf = (rows: object[]) => ({ ...OK, rows, total: rows.length })

/** The routes that the depot's pages call. */
export function workRoutes(app: FastifyInstance, data: Data): void {
  function partsFor(search: unknown) {
    const text = Search.parse(search ?? {}).name.toLowerCase()
    return data.parts.filter(({ name }) => name.toLowerCase().includes(text))
  }

  app.get('/stock/part/list', needs('stock:part:list'), async ({ query }) =>
    listOf(partsFor(query)),
  )

  app.post('/stock/part', needs('stock:part:add'), async ({ body }) => {
    const part = NewPart.parse(body)
    if (!part.name) throw new Error('Give the part a name')
    if (data.parts.some(({ name }) => name === part.name)) throw new Error('That part exists')
    data.parts.push({ ...part, partId: (data.parts.at(-1)?.partId ?? 0) + 1 })
    return OK
  })

  app.delete<{ Params: { id: string } }>(
    '/stock/part/:id',
    needs('stock:part:remove'),
    async ({ params }) => {
      data.parts = data.parts.filter(({ partId }) => String(partId) !== params.id)
      return OK
    },
  )

  app.post('/stock/part/export', needs('stock:part:export'), async ({ body }, reply) => {
    const lines = partsFor(body).map(({ name, count }) => `${count} × ${name}\n`)
    return reply.type('text/plain; charset=utf-8').send(lines.join(''))
  })

  app.get('/stock/supplier/list', needs('stock:supplier:list'), async () => listOf(data.suppliers))

  app.get('/system/role/clerk', needs('system:role:list'), async () => ({
    ...OK,
    data: { held: data.roles['clerk'], choices: data.menu.flatMap(choicesIn) },
  }))

  app.put('/system/role/clerk', needs('system:role:list'), async ({ body }) => {
    data.roles['clerk'] = z.array(z.string()).parse(body)
    return OK
  })
}

function choicesIn({ title, code, buttons = {}, children = [] }: MenuRow): object[] {
  return [
    ...(code ? [{ code, label: title }] : []),
    ...Object.entries(buttons).map(([code, label]) => ({ code, label: `${title}: ${label}` })),
    ...children.flatMap(choicesIn),
  ]
}
