import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startDev } from '../../../cli/src/dev/startDev.ts'
import { CLI, entryWith, writeApp } from '../../../cli/src/vite/fixtures/writeApp.ts'
import { reservePort } from '../../../scripts/programs/reservePort.ts'
import { enter } from '../../../server/src/apps/origins/fixtures/startIsolated.ts'
import { clientOf } from '../../../server/src/fixtures/client.ts'
import { startPortal } from '../../../server/src/fixtures/startPortal.ts'
import { createService } from '../../../shared/src/service/fastify/index.ts'
import { createDirectory } from '../../../shared/src/service/index.ts'

const CONFIG = `
  import { portico } from ${JSON.stringify(join(CLI, 'src/vite/index.ts'))}
  const unoptimized = { name: 'test', configResolved: (config) => config.optimizeDeps.include.splice(0) }
  export default { cacheDir: '.cache', optimizeDeps: { noDiscovery: true }, plugins: [portico(), unoptimized] }`

test('with a portal, a local service looks people up there as the developer', async () => {
  const [port, servicePort] = [await reservePort(), await reservePort()]
  const appUrl = `http://{app}.localhost:${port}`
  const { url: portal, admin, actAs } = await startPortal({ port, appUrl })
  const root = await writeApp({
    'vite.config.js': CONFIG,
    'src/app.ts': entryWith(['items']),
    'src/items.vue': '<template>Items</template>',
  })
  const api = `http://127.0.0.1:${servicePort}`
  const dev = await startDev({ root, port: 0, portal, api, quiet: true })
  onTestFinished(dev.close)

  const options = { portal: dev.url, app: 'shop' }
  const service = createService(options)
  service.get('/people', { config: { code: 'shop:item:list' } }, ({ headers }) =>
    createDirectory(options).users(headers.authorization, { search: 'north' }),
  )
  await service.listen({ host: '127.0.0.1', port: servicePort })
  onTestFinished(() => service.close())

  const people = '/api/apps/shop/people'
  const found = { status: 200, body: [{ username: 'north' }] }
  const developer = clientOf(dev.url, (await actAs('sales', { nodes: ['shop.orders'] })).cookie)
  expect((await developer.get(people)).status).toBe(403)
  await admin.patch('/api/system/apps/shop', { lookups: true })
  expect(await developer.get(people)).toMatchObject(found)

  // The portal still decides, and a caller with no valid token borrows nobody's session.
  const outsider = clientOf(dev.url, (await actAs('support')).cookie)
  expect((await outsider.get(people)).status).toBe(403)
  for (const headers of [{}, { authorization: 'Bearer made-up' }]) {
    expect((await clientOf(dev.url).get('/api/directory/shop/users', headers)).status).toBe(401)
  }

  await admin.patch('/api/system/apps/shop', { isolated: true })
  await developer.session()
  const frame = await enter(dev.url, developer, 'shop', `shop.localhost:${new URL(dev.url).port}`)
  expect(await frame.get(people)).toMatchObject(found)
})
