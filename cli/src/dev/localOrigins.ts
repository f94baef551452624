import { hash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import { FRAME_SETTINGS, type SessionApp } from '@portico/shared/contract'

const PORTALS = new RegExp(`(self\\.${FRAME_SETTINGS}=\\{[^<]*?"portals":)(\\[".*?"\\])`)

/** Each isolated app of the portal has a name under `localhost` here, which stands for its origin. */
export interface LocalOrigins {
  /** Where the portal's page is here. */
  portals: [string, string]
  /** Known once a session has named the app. */
  realOf(app: string): string | undefined
  /** A release as the browser is told of it. */
  toLocal(release: SessionApp): SessionApp
  /** The same for a redirect from one origin to another. */
  locationFor(location: string): string
  /** The same for a frame's page, which names the portal that it obeys and takes its code from. */
  pageFor(html: string): string
}

/** The app whose local origin a request has come to. */
export function appAt({ headers }: IncomingMessage): string | undefined {
  return /^([a-z\d-]+)\.localhost(:\d+)?$/.exec(headers.host ?? '')?.[1]
}

/** What it knows outlives a restart, after which an open frame reloads before any session is read. */
export function openLocalOrigins(url: string, portal: string, cacheDir: string): LocalOrigins {
  const file = join(cacheDir, `portico-origins-${hash('sha256', portal).slice(0, 8)}.json`)
  const real = new Map<string, string>(
    existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : [],
  )
  const at = (name: string): string => url.replace('127.0.0.1', name)
  const portals: [string, string] = [url, at('localhost')]

  return {
    portals,
    realOf: (app) => real.get(app),

    toLocal(release) {
      const { name, isolation } = release
      if (!isolation?.origin) return release
      if (real.get(name) !== isolation.origin) {
        mkdirSync(cacheDir, { recursive: true })
        writeFileSync(file, JSON.stringify([...real.set(name, isolation.origin)]))
      }
      return { ...release, isolation: { ...isolation, origin: at(`${name}.localhost`) } }
    },

    locationFor(location) {
      const [app, origin] = [...real].find(([, one]) => location.startsWith(`${one}/`)) ?? []
      if (origin) return location.replace(origin, at(`${app}.localhost`))
      return location.replace(/^https?:\/\/[^/]+(?=\/api\/app-tickets\/)/, url)
    },

    pageFor(html) {
      const [first] = JSON.parse(PORTALS.exec(html)?.[2] ?? '[]') as string[]
      if (!first) return html
      return html
        .replace(PORTALS, `$1${JSON.stringify(portals)}`)
        .replaceAll(`${first}/_/`, `${url}/_/`)
    },
  }
}
