import type { Resource } from '@portico/shared/ui'
import type { App } from '../../api/types.generated.ts'
import { editable } from '../../kit/editor/editable.ts'

/** An app's `version` is that of its live release, so its settings have another. */
const versioned = (app: App): App => ({ ...app, version: app.settingsVersion })

/** Apps for `useEditor`. `check` may refuse an edit by throwing. */
export function appSettings(check: () => unknown): Resource<App> {
  const apps = editable<App>('/apps', 'name')
  return {
    ...apps,
    read: async (name, signal) => versioned(await apps.read(name, signal)),
    async edit(name, { version, ...changes }: Partial<App>) {
      check()
      return versioned(await apps.edit(name, { ...changes, settingsVersion: version }))
    },
  }
}
