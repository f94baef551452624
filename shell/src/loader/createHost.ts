import type { Host, HostState } from '@portico/shared/host'
import { languageFor, LOCALES } from '@portico/shared/i18n'
import { computed, onScopeDispose, watch } from 'vue'
import { i18n, translation } from '../locales/i18n.ts'
import { useMenu } from '../state/menu/useMenu.ts'
import { HOME } from '../state/paths.ts'
import { usePreferences } from '../state/preferences/usePreferences.ts'
import { sameSitePath } from '../state/session/sameSitePath.ts'
import { useSession } from '../state/session/useSession.ts'
import { useTabs } from '../state/tabs/useTabs.ts'
import { notify } from '../ui/notify.ts'
import { grantsIn } from './grantsIn.ts'
import { openViews } from './openViews.ts'
import { createChannel } from './release/createChannel.ts'
import { events, listenerFor, type AppEvent } from './release/events.ts'

/** The shell as `app` sees it. All that the app subscribed to ends with the calling scope. */
export function createHost(app: string): Host {
  const session = useSession()
  const preferences = usePreferences()
  const menu = useMenu()
  const tabs = useTabs()

  const release = computed(() => session.current?.apps.find(({ name }) => name === app))
  // An app that the user has lost may run a moment longer.
  const backend = computed<true | undefined>((last) =>
    release.value ? release.value.backend : last,
  )

  const state = computed<HostState>(() => ({
    ...grantsIn(backend.value, session.current),
    locale: languageFor(i18n.global.locale.value, LOCALES),
    language: i18n.global.locale.value,
    words: translation.value?.words,
    theme: preferences.theme,
    pages: menu.index.pagesOf(app).map(({ page, path }) => ({ page, path })),
    apiTimeout: release.value?.apiTimeout,
    props: release.value?.props,
  }))
  const states = createChannel<HostState>()
  watch(state, states.send)

  const ownEvents = createChannel<AppEvent>()
  onScopeDispose(events.listen(ownEvents.send))

  const isOnScreen = (): boolean => [...openViews].some((view) => view.app === app && view.active)

  return {
    getState: () => state.value,
    subscribe: states.listen,

    async open(url) {
      if (!sameSitePath(url)) throw new TypeError(`"${url}" is not a path of this portal.`)
      return isOnScreen() && tabs.go(url)
    },
    canOpen(url) {
      const path = menu.index.pathIn(tabs.forward(sameSitePath(url) ?? ''))
      return path === HOME || !!(menu.index.locate(path) ?? menu.index.firstUrlOfApp(path.slice(1)))
    },

    emit: (name, payload) => events.send({ name, json: JSON.stringify(payload) }),
    on: listenerFor(ownEvents),

    signIn: session.signInAgain,
    report(failure, detail) {
      const { t } = i18n.global
      notify(failure === 'forbidden' ? t('status.refused', { detail }) : t('signIn.unreachable'))
      void session.refresh()
    },
  }
}
