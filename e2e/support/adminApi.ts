import { randomUUID } from 'node:crypto'
import { request as clients, expect, type APIRequestContext } from '@playwright/test'
import { PASSWORD } from './startPortal.ts'

const FIRST_PASSWORD = 'good for one sign-in'

export type AdminApi = ReturnType<typeof adminApi>

/** Calls `/api/system` with a signed-in client, and throws on a refusal. */
export function adminApi(request: APIRequestContext) {
  let origin = ''
  const call = (method: string) => async (path: string, data?: object) => {
    const response = await request.fetch(`/api/system${path}`, { method, data })
    origin = new URL(response.url()).origin
    const body = await response.text()
    if (!response.ok()) throw new Error(`${method} ${path}: ${response.status()} ${body}`)
    return body && JSON.parse(body)
  }
  const [post, patch] = [call('POST'), call('PATCH')]

  /** Not through `request`, whose session it would replace. */
  async function replacePassword(username: string): Promise<void> {
    const data = { username, password: FIRST_PASSWORD, newPassword: PASSWORD }
    const visitor = await clients.newContext()
    await expect(await visitor.post(`${origin}/api/session`, { data })).toBeOK()
    await visitor.dispose()
  }

  return {
    get: call('GET'),
    post,
    patch,
    put: call('PUT'),
    delete: call('DELETE'),

    /** A new user with a role of their own, which a test can change without touching another's. */
    async addUser(nodes: string[], role: object = {}) {
      const username = `u${randomUUID().slice(0, 8)}`
      await post('/roles', { key: username, name: username, scope: 'all', nodes, ...role })
      const user = { username, name: username, password: FIRST_PASSWORD, roles: [username] }
      const { id } = await post('/users', user)
      await replacePassword(username)
      return {
        id,
        username,
        role: username,
        /** Replaces what the role grants. */
        grant: (next: string[]) => patch(`/roles/${username}`, { nodes: next }),
      }
    },
  }
}
