import { openPortal, readSettings, type PortalOptions, type PortalServer } from '@portico/server'
import { seedDemo } from './seedDemo.ts'
import { DEPOT_ACCOUNTS, startDepot } from './startDepot.ts'
import { startService, type Service } from './startService.ts'

const LOOPBACK = ['http://127.0.0.1:*', 'http://localhost:*']

export interface DemoOptions extends PortalOptions {
  env: Record<string, string | undefined>
  /** The build folders to publish. The demo's roles get their grants on the first start only. */
  builds: string[]
  /** The folder of the site that shows isolation. It is left out where apps have no origins. */
  roomsSite?: string
  /** The business service's program. By default its source. */
  serviceFile?: string
  /** The builds of the depot's site and of its moved page. With them, the depot is the back end. */
  depotBuilds?: string[]
  /** False to give the business service no notice token, so that no user has a bell or a count. */
  hasNotices?: boolean
}

interface Account {
  username: string
  description: string
}

export interface Demo {
  url: string
  portal: PortalServer
  password: string
  accounts: Account[]
  backendAccounts?: Account[]
  close(): Promise<void>
}

/** Runs a portal with the demo's organisation, and the business service behind its gateway. */
export async function startDemo({
  env,
  builds,
  roomsSite,
  serviceFile,
  depotBuilds,
  hasNotices = true,
  ...options
}: DemoOptions): Promise<Demo> {
  const depot = depotBuilds && (await startDepot())
  const settings = readSettings({ PORTICO_LOG_LEVEL: 'warn', ...env, ...depot?.env })
  const appOrigins = [...settings.appOrigins, ...LOOPBACK]
  // Browsers send these names to this machine, with no DNS.
  const appUrl =
    settings.appUrl ?? (settings.publicUrl ? undefined : `http://{app}.localhost:${settings.port}`)
  let isConnected = false
  const hasStarted = () => isConnected
  const portal = await openPortal({ ...settings, appOrigins, appUrl }, { ...options, hasStarted })
  let service: Service | undefined

  async function close(): Promise<void> {
    await portal.close()
    await service?.close()
    await depot?.close()
  }

  try {
    const apps: string[] = []
    for (const build of builds) apps.push((await portal.publish(build)).name)
    if (roomsSite && appUrl) {
      const { name } = await portal.publish(roomsSite)
      await portal.setUpApp(name, { css: '.sidebar { display: none }' })
    }
    if (depotBuilds) {
      await portal.setUpApp('parts', { backend: true })
      for (const build of depotBuilds) await portal.publish(build)
    }
    const { password, users, accounts } = await seedDemo(portal, settings)
    depot?.setPassword(password)
    const url = await portal.listen()

    if (apps.includes('business')) {
      service = await startService({
        portalUrl: url,
        dataDir: settings.dataDir,
        users,
        file: serviceFile,
        env: { BUSINESS_NOTICE_TOKEN: hasNotices ? await portal.renewNoticeToken('business') : '' },
      })
      await portal.setApiUrl('business', service.url)
    }
    isConnected = true
    return { url, portal, password, accounts, backendAccounts: depot && DEPOT_ACCOUNTS, close }
  } catch (error) {
    await close()
    throw error
  }
}
