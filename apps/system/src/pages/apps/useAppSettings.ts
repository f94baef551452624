import type { Resource } from '@portico/shared/ui'
import type { App } from '../../api/types.generated.ts'
import { useAskingEditor } from '../../kit/consequences/askingFirst.ts'
import { editable } from '../../kit/editor/editable.ts'
import { useLocalText } from '../../locales/useLocalText.ts'

/** An app's `version` is that of its live release, so its settings have another. */
const versioned = (app: App): App => ({ ...app, version: app.settingsVersion })

/** Apps for `useEditor`. `check` may refuse an edit by throwing. */
export function useAppSettings(app: App, check: () => unknown): Resource<App> {
  const text = useLocalText()
  const apps = useAskingEditor('app', editable<App>('/apps', 'name'), () => text(app.title))
  return {
    ...apps,
    read: async (name, signal) => versioned(await apps.read(name, signal)),
    async edit(name, { version, ...changes }: Partial<App>) {
      check()
      return versioned(await apps.edit(name, { ...changes, settingsVersion: version }))
    },
  }
}
