// @vitest-environment happy-dom
import { PASSIVE_HEADER } from '@portico/shared/contract'
import { mountPage } from '@portico/shared/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import app from '../app.ts'

const CLERK = { key: 'clerk', name: 'Clerk', enabled: true, scope: 'own', nodes: [], version: 'a' }

async function openRoles() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'], now: 0 })
  const server = { access: 1, held: 3, isUp: true, role: CLERK }
  const api = {
    'GET /revisions': () => (server.isUp ? { ...server } : new Response(null, { status: 502 })),
    'GET /roles': () => ({ items: [server.role], total: 1 }),
  }
  const permissions = ['system:role:list', 'system:role:edit'] as const
  const page = await mountPage(app, '/system/roles', { permissions, api })
  /** Whether each load of the list was marked as passive. */
  const loads: boolean[] = []
  const listener = app.api.interceptors.response.use((reply) => {
    const { url, headers } = reply.config
    if (url === '/roles') loads.push(headers.has(PASSIVE_HEADER))
    return reply
  })
  onTestFinished(async () => {
    await page.unmount()
    app.api.interceptors.response.eject(listener)
    vi.useRealTimers()
  })

  async function wait(): Promise<void> {
    vi.advanceTimersByTime(2000)
    await page.settled()
  }
  function change(changes: object): void {
    server.access++
    server.role = { ...server.role, ...changes }
  }
  await wait()
  await wait()
  loads.length = 0
  return { page, server, loads, wait, change }
}

test('a list follows many changes with one passive load, and keeps its focus and typed text', async () => {
  const { page, loads, wait, change } = await openRoles()
  const box = page.element.querySelector('input')
  Object.assign(box, { value: 'half a wo' }).dispatchEvent(new Event('input'))
  const button = page.element.querySelector<HTMLElement>('[role=switch]')
  button.focus()
  await wait()
  expect(loads).toEqual([])

  change({ name: 'Typist' })
  change({ name: 'Scribe' })
  await wait()
  expect([page.element.textContent, loads]).toEqual([expect.stringContaining('Scribe'), [true]])
  expect([document.activeElement === button, box.value]).toEqual([true, 'half a wo'])

  page.element.querySelector('form').dispatchEvent(new Event('submit'))
  await page.settled()
  expect(loads).toEqual([true, false])
})

test('a hidden tab asks nothing, and catches up when it is shown', async () => {
  const { page, wait, change } = await openRoles()
  app.views.activate('test', false)
  const asked = page.calls.length
  change({ name: 'Scribe' })
  await wait()
  expect(page.calls).toHaveLength(asked)
  app.views.activate('test', true)
  await page.settled()
  expect(page.element.textContent).toContain('Scribe')
})

test('a list waits out an outage, and a change of its user’s own codes', async () => {
  const { page, server, loads, wait, change } = await openRoles()
  change({ name: 'Scribe' })
  server.held--
  await wait()
  server.isUp = false
  await wait()
  expect([page.element.textContent, loads]).toEqual([expect.stringContaining('Clerk'), []])
  server.isUp = true
  await wait()
  await wait()
  expect([page.element.textContent, loads]).toEqual([expect.stringContaining('Scribe'), [true]])
})
