import { randomBytes, randomInt, randomUUID } from 'node:crypto'
import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { codesOf, holds, type Data, type MenuRow, type User } from './data.ts'
import { drawDigits } from './drawDigits.ts'
import { OK, tokenOf } from './guard.ts'

const open = { config: { open: true } }

const Login = z.object({
  username: z.string(),
  password: z.string(),
  code: z.string().optional(),
  uuid: z.string().default(''),
})

/** The routes that the `ruoyi` connector calls. */
export function accountRoutes(app: FastifyInstance, data: Data): void {
  app.get('/captchaImage', open, async () => {
    if (!data.hasCaptcha) return { ...OK, captchaEnabled: false }
    const [uuid, answer] = [randomUUID(), String(randomInt(1000, 10_000))]
    data.captchas.set(uuid, answer)
    return { ...OK, captchaEnabled: true, uuid, img: drawDigits(answer).toString('base64') }
  })

  app.post('/login', open, async ({ body }) => {
    const { username, password, code, uuid } = Login.parse(body)
    const answer = data.captchas.get(uuid)
    data.captchas.delete(uuid)
    if (data.hasCaptcha && (!answer || answer !== code)) throw new Error('Wrong captcha')
    const user = data.users.find(({ userName }) => userName === username)
    if (user?.password !== password) throw new Error('Wrong username or password')

    const token = randomBytes(32).toString('base64url')
    data.tokens.set(token, user.userId)
    return { ...OK, token }
  })

  app.post('/logout', open, async (request) => (data.tokens.delete(tokenOf(request)), OK))

  app.get('/getInfo', async ({ user }) => {
    const { password, roles, ...known } = user
    return { ...OK, user: known, roles, permissions: codesOf(data, user) }
  })

  app.get('/getRouters', async ({ user }) => ({ ...OK, data: routesOf(data.menu, user) }))

  function routesOf(rows: MenuRow[], user: User): object[] {
    return rows.flatMap(({ title, icon, path, hidden = false, code, children }) => {
      const below = children && routesOf(children, user)
      if (below?.length === 0 || (code && !holds(data, user, code))) return []
      const component = below ? 'Layout' : path
      return { path, hidden, component, meta: { title, icon }, children: below }
    })
  }
}
