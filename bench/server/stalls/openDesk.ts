import { setTimeout as sleep } from 'node:timers/promises'
import type { ServerProcess } from '../startProcess.ts'
import { addApp, range } from './records.ts'
import { senderFor, type Call, type Caller, type Case, type Route, type Scene } from './scene.ts'

/** What one request took of the server's main thread, in ms. */
export interface Cost {
  call: Call
  longest: number
  total: number
}

export type Measure = (route: Route, one: Case, caller: Caller, isCold?: boolean) => Promise<Cost>

/** Equips a portal for every route, and returns the function that measures a request to it. */
export async function openDesk(portal: ServerProcess, serviceUrl: string): Promise<Measure> {
  const senders = {
    admin: senderFor(portal.url, 'admin'),
    helpDesk: senderFor(portal.url, 'helpDesk'),
  }
  const asAdmin = senders.admin
  let names = 0
  const sceneOf = (caller: Caller, name = `made${++names}`): Scene => ({
    caller,
    name,
    send: senders[caller],
    asAdmin,
    serviceUrl,
  })
  await equip(sceneOf('admin', 'kiosk'))

  return async (route, one, caller, isCold) => {
    const scene = sceneOf(caller)
    await scene.send('GET /api/profile')
    const call = typeof one === 'function' ? await one(scene) : one
    // After a change of a node, the server has nothing left that it worked out earlier.
    const retitling = { at: ['node3'], body: { title: { en: scene.name } } }
    if (isCold) await asAdmin('PATCH /api/system/menus/:key', retitling)
    await portal.turns()
    await scene.send(route, call)
    // For what the server does once it has answered.
    await sleep(2)
    return { call, ...(await portal.turns()) }
  }
}

/** Adds an isolated app. The help desk gets all apps and the first directory, and assigns 500 roles. */
async function equip(scene: Scene): Promise<void> {
  const { asAdmin } = scene
  const isolated = { isolated: true, openPages: [{ path: '/kiosk/home', calls: [] }] }
  await asAdmin('PATCH /api/system/apps/:app', { at: [await addApp(scene, '1')], body: isolated })
  await asAdmin('PATCH /api/system/apps/:app', { at: ['business'], body: { lookups: true } })

  const all: { key: string; declared: boolean }[] = (await asAdmin('GET /api/system/menus')).body
    .items
  const declared = all.flatMap(({ key, declared }) => (declared ? key : []))
  const body = {
    nodes: [...declared, ...range(99, 2).map((n) => `node${n}`)],
    assignableRoles: range(500).map((n) => `role${n}`),
  }
  await asAdmin('PATCH /api/system/roles/:key', { at: ['desk'], body })
}
