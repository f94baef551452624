import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startService } from '../../program/src/demo/startService.ts'
import { APPS, distOf } from '../build/buildChanged.ts'
import { reservePort } from '../programs/reservePort.ts'
import { startPostgres, type Postgres } from '../programs/startPostgres.ts'
import { createReplica, type Replica } from './createReplica.ts'
import type { Seeded } from './replica.ts'
import { makeCertificate, startNginx, type Nginx } from './startNginx.ts'

export interface Cluster extends Seeded {
  url: string
  /** Holds nginx's configuration, certificate, cache and logs. */
  folder: string
  postgres: Postgres
  replicas: [Replica, Replica]
  nginx: Nginx
  close(): Promise<void>
}

/** The demo as nginx, two replicas, PostgreSQL and the business service, on loopback and temporary. */
export async function startCluster(
  env: Record<string, string | undefined>,
  { hasNotices = true } = {},
): Promise<Cluster> {
  const folder = mkdtempSync(join(tmpdir(), 'portico-cluster-'))
  // When root starts nginx, its workers run as another user.
  chmodSync(folder, 0o711)
  const closers: (() => unknown)[] = [() => rmSync(folder, { recursive: true, force: true })]

  async function close(): Promise<void> {
    while (closers.length > 0) await closers.pop()?.()
  }

  try {
    const url = `https://127.0.0.1:${await reservePort()}`
    const servicePort = String(await reservePort())
    const trust = { NODE_EXTRA_CA_CERTS: makeCertificate(folder) }
    const postgres = await startPostgres({ durable: true })
    closers.push(postgres.close)

    const settings = {
      ...trust,
      PORTICO_LOG_LEVEL: env['PORTICO_LOG_LEVEL'] ?? 'warn',
      PORTICO_DEMO_PASSWORD: env['PORTICO_DEMO_PASSWORD'],
      PORTICO_DATA_DIR: folder,
      PORTICO_DATABASE_URL: postgres.url,
      PORTICO_PUBLIC_URL: url,
      PORTICO_APP_URL: url.replace('127.0.0.1', '{app}.localhost'),
      PORTICO_TRUSTED_PROXIES: '127.0.0.1',
      PORTICO_APP_ORIGINS: `${url},http://127.0.0.1:*`,
    }
    const [first, second] = [await createReplica(settings), await createReplica(settings)]
    closers.push(first.stop, second.stop)
    const business = { BUSINESS_URL: `http://127.0.0.1:${servicePort}` }
    const [seeded] = await Promise.all([
      first.start({ builds: APPS.map(distOf), env: business }),
      second.start(),
    ])

    const nginx = await startNginx(folder, url, [first.url, second.url])
    closers.push(nginx.close)
    const service = await startService({
      portalUrl: url,
      dataDir: folder,
      users: seeded.users,
      env: {
        ...trust,
        BUSINESS_PORT: servicePort,
        BUSINESS_NOTICE_TOKEN: (hasNotices && seeded.noticeToken) || '',
      },
    })
    closers.push(service.close)
    return { ...seeded, url, folder, postgres, replicas: [first, second], nginx, close }
  } catch (error) {
    await close()
    throw error
  }
}
