import type { AppUpdate } from '../apps/registry/schemas.ts'
import { insertApp, updateApp } from '../apps/registry/writes.ts'
import type { Services } from '../platform/http/Routes.ts'

/** Changes an app's settings, and adds the app if there is none. */
export async function setUpApp(
  { access, settings }: Services,
  name: string,
  changes: AppUpdate,
): Promise<void> {
  await access.changeUnguarded(async (change) => {
    if (!change.before.apps.has(name)) await insertApp(change, name)
    await updateApp(change, settings, name, changes)
  })
}
