import type { Connector } from '@portico/shared/contract'
import { z } from 'zod'
import type { Services } from '../../platform/http/Routes.ts'
import { SetupError } from '../../platform/settings/SetupError.ts'
import { AppUpdate } from './schemas.ts'
import { insertApp, updateApp } from './writes.ts'

/** Makes the app that `PORTICO_BACKEND_APP` names, or marks it, so that it only needs publishing. */
export async function adoptBackendApp({ backend, access, settings }: Services): Promise<void> {
  if (!backend) return
  const { app: name } = backend.link.settings
  if (access.current().apps.get(name)?.backend) return

  const data = siteSettingsOf(backend.link.connector)
  await access.changeUnguarded(async (change) => {
    const app = change.before.apps.get(name) ?? (await insertApp(change, name))
    await updateApp(change, settings, name, {
      backend: true,
      apiPath: app.apiPath ?? data.apiPath ?? null,
      css: app.css ?? data.css ?? null,
      hashRouter: app.hashRouter || (data.hashRouter ?? false),
    })
  })
}

/** What a connector suggests for the old front end's app. */
export function siteSettingsOf({ site }: Connector) {
  const { storage, ready, ...suggested } = site ?? {}
  const { data, error } = AppUpdate.safeParse(suggested)
  if (error) throw new SetupError(`PORTICO_BACKEND: check its \`site\`.\n${z.prettifyError(error)}`)
  return data
}
