import { matchPath } from '@portico/shared/contract'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useSession } from '../session/useSession.ts'
import { indexMenu } from './indexMenu.ts'

const NO_MENU = { menus: [], closedPaths: [], landing: null }

export const useMenu = defineStore('portico:menu', () => {
  const session = useSession()
  const index = computed(() => indexMenu(session.current ?? NO_MENU))
  return {
    roots: computed(() => (session.current?.menus ?? []).filter(({ hidden }) => !hidden)),
    index,
    /** Whether `path` shows an open page, outside the workspace. Who holds the page gets a tab. */
    isVisit: (path: string): boolean =>
      !!matchPath(session.openPages, path) && !(session.signedIn && index.value.locate(path)),
  }
})
