import { hash } from 'node:crypto'
import { pagePolicy, writePolicy } from '@portico/shared/gateway'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

/** The Content-Security-Policy of the shell's page. What users save adds only apps' own frames. */
export function shellPolicy(html: string, settings: Settings, snapshot: Snapshot): string {
  const { appUrl, logo } = settings
  // The build writes two: the import map, and the check for an older browser.
  const inline = [...html.matchAll(/<script(?: type="importmap")?>(.*?)<\/script>/gs)]
  const hashes = inline.map(([, code = '']) => `'sha256-${hash('sha256', code, 'base64')}'`)
  const policy = pagePolicy({
    apps: settings.appOrigins,
    // qiankun runs a classic app's scripts through `eval`.
    scripts: [...hashes, ...(settings.classicApps ? ["'unsafe-eval'"] : [])],
    media: [...settings.mediaOrigins, ...(logo && 'url' in logo ? [new URL(logo.url).origin] : [])],
    calls: settings.connectOrigins,
    frames: [
      ...settings.frameOrigins,
      ...(appUrl ? [appUrl.replace(/\/\/[^.]+/, '//*')] : []),
      ...[...snapshot.apps.values()].flatMap(({ origin }) => origin ?? []),
    ],
  })
  return writePolicy(policy)
}
