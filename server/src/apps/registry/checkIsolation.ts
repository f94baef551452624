import { isIP } from 'node:net'
import { CONSOLE } from '@portico/shared/contract'
import type { StoredApp } from '../../access/model/loadApps.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { message, type Message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import {
  hostOf,
  isMixedContent,
  isUnderLocalhost,
  nameIn,
  originOfApp,
} from '../../platform/settings/appUrl.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

/** Refuses a change of where an app runs that could not work, or would not keep it apart. */
export function checkIsolation(
  snapshot: Snapshot,
  settings: Settings,
  was: StoredApp,
  app: StoredApp,
): void {
  const isMoved = app.origin !== was.origin
  const ofOrigin = isMoved && app.origin && faultOfOrigin(snapshot, settings, app.name, app.origin)
  if (ofOrigin) throw new Refusal(400, ofOrigin, 'origin')
  if (!isMoved && app.isolated === was.isolated) return

  refuseHosted(app)
  const fault = app.isolated ? faultOfIsolating(settings, app) : faultOfTrusting(settings, app)
  if (fault) throw new Refusal(409, fault, 'isolated')
}

/** The portal cannot keep another server's files to their users, or out of its own page. */
export function refuseHosted({ name, isolated, entryUrl }: StoredApp): void {
  if (!isolated || entryUrl === null) return
  throw new Refusal(409, message('origins.hosted', { app: name }), 'isolated')
}

function faultOfIsolating(settings: Settings, app: StoredApp): Message | undefined {
  if (app.name === CONSOLE) return message('origins.console')
  return originOfApp(settings, app) ? undefined : message('origins.none', { app: app.name })
}

function faultOfTrusting({ classicApps }: Settings, app: StoredApp): Message | undefined {
  const formats = [app.manifest.format, app.stagedManifest?.format]
  if (formats.includes('site')) return message('origins.site')
  return formats.includes('classic') && !classicApps ? message('releases.classicOff') : undefined
}

function faultOfOrigin(
  { appHosts }: Snapshot,
  { appUrl, publicUrl, port }: Settings,
  app: string,
  origin: string,
): Message | undefined {
  const host = hostOf(origin)
  const owner = appHosts.get(host) ?? (appUrl && nameIn(appUrl, host)) ?? app
  if (owner !== app) return message('origins.taken', { owner })
  if (isMixedContent(publicUrl, origin)) return message('origins.mixed')
  if (publicUrl) return host === hostOf(publicUrl) ? message('origins.portals') : undefined

  // Any other origin could be one that people reach the portal at.
  const url = new URL(origin)
  const isAddress = url.hostname === 'localhost' || isIP(url.hostname) !== 0
  const isSecondPort = isAddress && url.port !== '' && Number(url.port) !== port
  return isSecondPort || isUnderLocalhost(origin) ? undefined : message('origins.noPublicUrl')
}
