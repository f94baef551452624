import type { Manifest } from '@portico/shared/contract'
import { auditRetention } from './access/audit/retention.ts'
import type { Account } from './access/model/accounts.ts'
import { followRevision } from './access/replicas/followRevision.ts'
import { openAccessStore } from './access/store/openAccessStore.ts'
import { gatewayRoutes } from './apps/gateway/routes.ts'
import { openIdentity } from './apps/identityTokens/openIdentity.ts'
import { inboxWriter } from './apps/notices/changes.ts'
import { noticeRetention } from './apps/notices/retention.ts'
import { openAppSessions } from './apps/origins/appSessions.ts'
import { createSecondPorts } from './apps/origins/secondPorts.ts'
import { adoptBackendApp } from './apps/registry/adoptBackendApp.ts'
import { readFolder } from './apps/releases/readFolder.ts'
import { followBackend } from './auth/providers/backend/followBackend.ts'
import { openSessions } from './auth/sessions/openSessions.ts'
import { sweepSessions } from './auth/sessions/sweepSessions.ts'
import { loadConnector } from './backend/connectors/loadConnector.ts'
import { openBackend } from './backend/openBackend.ts'
import { createApi } from './createApi.ts'
import { inviteFirstAdmin } from './operator/inviteFirstAdmin.ts'
import { populate, type Organisation } from './operator/populate.ts'
import { publishAsOperator } from './operator/publishAsOperator.ts'
import { renewNoticeToken } from './operator/renewNoticeToken.ts'
import { setPassword } from './operator/setPassword.ts'
import { setUpApp } from './operator/setUpApp.ts'
import { openDatabase } from './platform/database/openDatabase.ts'
import { drainer } from './platform/http/drainer.ts'
import { listen, urlOf } from './platform/http/listen.ts'
import type { Services } from './platform/http/Routes.ts'
import { logToStderr } from './platform/log/logging.ts'
import { openSeals } from './platform/secrets/openSeals.ts'
import { openLanguages, type EnglishFiles } from './platform/settings/openLanguages.ts'
import type { Settings } from './platform/settings/readSettings.ts'
import { createEventStreams } from './portal/events/createEventStreams.ts'
import { openInboxEvents } from './portal/events/openInboxEvents.ts'
import { packageRoutes } from './portal/packages/routes.ts'
import { readRuntime } from './portal/page/readRuntime.ts'
import { shellRoutes } from './portal/page/shellRoutes.ts'

export interface PortalOptions {
  /** The built shell. Without it the server has no pages. */
  shellDir?: string
  /** Without them, the placeholders of an added language are checked only for the server. */
  englishFiles?: EnglishFiles
  /** Gives the folder of the packed files that new apps install. */
  packagesDir?: () => Promise<string>
  /** Takes each line of the log, in place of standard error. */
  log?: (line: string) => void
  /** For whoever has more to set up once the portal listens. `/readyz` waits for it. */
  hasStarted?: () => boolean
}

/** A portal as its operator sees it. Nothing here asks for a permission. */
export interface PortalServer {
  /** With port 0, known only after `listen`. */
  readonly url: string
  listen(): Promise<string>
  /** Makes the build in a folder its app's live release. */
  publish(buildDir: string): Promise<Manifest>
  /** Fills a portal that has no users. Returns those of the given users that it has. */
  populate(organisation: Organisation): Promise<Account[]>
  /** While nobody has claimed the portal, a new one-time link for its first admin. */
  inviteFirstAdmin(): Promise<string | undefined>
  setPassword(username: string, password: string): Promise<void>
  setApiUrl(app: string, apiUrl: string): Promise<void>
  /** A new notice token, in place of the one that this gave before. */
  renewNoticeToken(app: string): Promise<string>
  /** Adds the app if there is none. */
  setUpApp(app: string, changes: { css?: string; backend?: boolean }): Promise<void>
  close(): Promise<void>
}

export async function openPortal(
  given: Settings,
  {
    shellDir,
    englishFiles,
    packagesDir,
    log = logToStderr,
    hasStarted = () => true,
  }: PortalOptions = {},
): Promise<PortalServer> {
  const settings = { ...given }
  let url = urlOf(settings.host, settings.port)
  const languages = openLanguages(settings.languagesDir, englishFiles)
  const runtime = await readRuntime(shellDir)
  const connector = settings.backend && (await loadConnector(settings.backend.connector))
  const app = createApi(settings.trustedProxies, { level: settings.logLevel, write: log })
  const db = await openDatabase(settings, (text) => app.log.warn(text))
  const drain = drainer(app)
  const access = await openAccessStore(db, settings)
  const sessions = await openSessions(db, settings)
  const seals = await openSeals(db)
  const identity = await openIdentity(db, () => settings.publicUrl ?? url)
  const logError = (error: unknown): void => app.log.error(error)
  const streams = createEventStreams({ db, access, sessions }, logError)
  const inboxEvents = await openInboxEvents({ db, access, sessions }, logError)
  const follower = followRevision(db, access, app.log)
  const secondPorts = createSecondPorts(app, settings)
  const services: Services = {
    settings,
    db,
    access,
    sessions,
    appSessions: openAppSessions(db, seals),
    backend: openBackend(db, seals, settings, connector),
    secondPorts,
    seals,
    languages,
    identity,
    streams,
    inboxEvents,
    changeInboxes: inboxWriter(db),
    runtime,
    follower,
    hasStarted,
  }

  async function close(): Promise<void> {
    streams.close()
    inboxEvents.close()
    secondPorts.close()
    await drain()
    await follower.close()
    await db.destroy()
  }

  access.onChange(() => secondPorts.follow(access.current()))
  app.decorate('services', services)
  if (services.backend) followBackend(app, services.backend)
  app.register(gatewayRoutes)
  app.register(auditRetention)
  app.register(noticeRetention)
  app.register(sweepSessions)
  if (packagesDir) app.register(packageRoutes, { packagesDir })
  if (shellDir !== undefined) app.register(shellRoutes, { shellDir })
  try {
    await app.ready()
    await adoptBackendApp(services)
  } catch (error) {
    await close()
    throw error
  }

  return {
    get url() {
      return url
    },
    async listen() {
      settings.port = await listen(app, settings)
      settings.appUrl &&= settings.appUrl.replace(/:0$/, `:${settings.port}`)
      secondPorts.follow(access.current())
      return (url = urlOf(settings.host, settings.port))
    },
    publish: async (buildDir) => publishAsOperator(services, await readFolder(buildDir)),
    populate: (organisation) => populate(services, organisation),
    inviteFirstAdmin: () => inviteFirstAdmin(services, settings.publicUrl ?? url),
    setPassword: (username, password) => setPassword(services, username, password),
    setApiUrl: (name, apiUrl) => setUpApp(services, name, { apiUrl }),
    renewNoticeToken: (name) => renewNoticeToken(db, name),
    setUpApp: (name, changes) => setUpApp(services, name, changes),
    close,
  }
}
