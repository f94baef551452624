import Fastify, { type FastifyInstance } from 'fastify'
import { readdir, readFile } from 'node:fs/promises'
import { extname, join, relative } from 'node:path'
import { brotliCompressSync } from 'node:zlib'

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
}

/** Its front end takes any token in this cookie for a sign-in. */
export const SIGNED_IN = 'Admin-Token=1; Path=/'

const pageAt = (path: string) => ({
  name: path,
  path,
  component: `system/${path}/index`,
  meta: { title: path, icon: 'user' },
})
const user = (userId: number) => ({
  userId,
  userName: `user${userId}`,
  nickName: `User ${userId}`,
  dept: { deptName: 'Sales' },
  status: '0',
  createTime: '2026-01-01 09:00:00',
})

/** What RuoYi's front end reads up to its lists of users and posts. Any other call gets an empty list. */
const ANSWERS: Record<string, object> = {
  captchaImage: { captchaEnabled: false },
  getInfo: { user: user(1), roles: ['admin'], permissions: ['*:*:*'] },
  getRouters: {
    data: [
      {
        ...pageAt('system'),
        path: '/system',
        component: 'Layout',
        children: ['user', 'role', 'menu', 'dept', 'post', 'dict', 'config', 'notice'].map(pageAt),
      },
    ],
  },
  'system/user/list': { total: 50, rows: Array.from({ length: 10 }, (_, at) => user(at + 1)) },
  'system/post/list': { total: 1, rows: [{ postId: 1, postName: 'Clerk', status: '0' }] },
  'system/user/deptTree': { data: [{ id: 1, label: 'Sales' }] },
}

/** Serves a build of RuoYi-Vue3 at its best: from memory, with brotli, cached for good. */
export async function servePeer(folder: string): Promise<FastifyInstance> {
  const server = Fastify()
  server.get<{ Params: { '*': string } }>('/prod-api/*', ({ params }) => ({
    code: 200,
    data: [],
    ...ANSWERS[params['*']],
  }))
  server.post('/api/session', (_, reply) => reply.header('set-cookie', SIGNED_IN).send())

  for (const file of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!file.isFile()) continue
    const path = relative(folder, join(file.parentPath, file.name)).replaceAll('\\', '/')
    const content = await readFile(join(folder, path))
    const type = TYPES[extname(path)]
    const isPage = path === 'index.html'
    const headers = {
      'cache-control': isPage ? 'no-cache' : 'max-age=31536000, immutable',
      ...(type && { 'content-type': type, 'content-encoding': 'br' }),
    }
    // On first use, which falls into the round that only warms up.
    let body: Buffer | undefined
    server.get(isPage ? '/*' : `/${path}`, (_, reply) =>
      reply.headers(headers).send((body ??= type ? brotliCompressSync(content) : content)),
    )
  }
  await server.listen({ host: '127.0.0.1', port: 0 })
  return server
}
