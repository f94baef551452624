// Makes the records that a call acts on.
import { request } from 'undici'
import { PASSWORD } from '../organisation.ts'
import { releaseOf } from './surroundings.ts'
import type { Scene } from './scene.ts'

export const range = (count: number, first = 1): number[] =>
  Array.from({ length: count }, (_, index) => first + index)

export async function addUser({ asAdmin, name }: Scene, more = {}) {
  const body = { username: name, name, departmentId: 7, roles: ['staff', 'role1'], ...more }
  return (await asAdmin('POST /api/system/users', { body })).body
}

/** The token of an activation link, for a new user who holds what the caller does. */
export async function invite(scene: Scene): Promise<string> {
  const roles = [scene.caller === 'admin' ? 'admin' : 'desk']
  return (await addUser(scene, { roles, invite: true })).invitation.url.split('#')[1]
}

/** The headers of such a user, who has just signed in. */
export async function newcomer(scene: Scene): Promise<{ cookie: string }> {
  await scene.send('POST /api/activation', {
    body: { token: await invite(scene), password: PASSWORD },
  })
  return signIn(scene)
}

export async function signIn({ send, name }: Scene): Promise<{ cookie: string }> {
  const body = { username: name, password: PASSWORD }
  return { cookie: (await send('POST /api/session', { body, headers: { cookie: '' } })).cookie }
}

/** A new user's way through the provider, up to the redirect back to the portal. */
export async function visitProvider(scene: Scene) {
  const { id } = await addUser(scene)
  await scene.asAdmin('PUT /api/system/users/:id/sso', { at: [id], body: { subject: scene.name } })
  const { body, cookie } = await scene.send('POST /api/sso', { body: {} })
  const cookies = new Map<string, string>()
  let url = new URL(body.url)
  while (url.pathname !== '/api/sso/callback') {
    url.search ||= `account=${scene.name}`
    const reply = await request(url, { headers: { cookie: [...cookies.values()].join('; ') } })
    await reply.body.dump()
    for (const one of [reply.headers['set-cookie'] ?? []].flat()) {
      cookies.set(one.replace(/=.*/, ''), one.replace(/;.*/, ''))
    }
    url = new URL(String(reply.headers['location']), url)
  }
  return { query: url.search.slice(1), headers: { cookie } }
}

export async function addRole({ asAdmin, name }: Scene): Promise<string> {
  await asAdmin('POST /api/system/roles', { body: { key: name, name, nodes: ['node2'] } })
  return name
}

export const linkNamed = (key: string) => ({
  key,
  type: 'link',
  title: { en: key },
  url: 'https://example.com',
  parent: 'node1',
})

export async function addLink({ asAdmin, name }: Scene): Promise<string> {
  await asAdmin('POST /api/system/menus', { body: linkNamed(name) })
  return name
}

export async function addDepartment({ asAdmin, name }: Scene): Promise<number> {
  return (await asAdmin('POST /api/system/departments', { body: { name, parentId: 7 } })).body.id
}

export async function addApp({ asAdmin, name }: Scene, ...versions: string[]): Promise<string> {
  await asAdmin('POST /api/system/apps', { body: { name } })
  for (const version of versions) {
    const body = releaseOf(name, version)
    await asAdmin('POST /api/system/apps/:app/releases', { at: [name], body })
  }
  return name
}

export async function addToken({ asAdmin, name }: Scene, kind: 'tokens' | 'notice-tokens') {
  const call = { at: ['business'], body: { name } }
  return (await asAdmin(`POST /api/system/apps/:app/${kind}`, call)).body
}

export const bearing = ({ token }: { token: string }) => ({ authorization: `Bearer ${token}` })
