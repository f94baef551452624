import { watchEffect } from 'vue'
import { sameSitePath } from '../../state/session/sameSitePath.ts'
import { useStoredPaths } from '../../state/session/useStoredPaths.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'

/** Brings back the tabs from before a reload that the menu still allows. Their pages load when shown. */
export function rememberTabs(): void {
  const tabs = useTabs()
  const urls = useStoredPaths('tabs')
  const pinned = useStoredPaths('pinned')
  /** Each is a path, a line break and the title that its page chose. */
  const titles = useStoredPaths('titles')

  for (const url of urls.value.filter(sameSitePath)) {
    const tab = tabs.add(url)
    if (!tab) continue
    const start = `${tab.path}\n`
    tab.pinnedByUser = pinned.value.includes(tab.path)
    tab.formerTitle = titles.value.find((entry) => entry.startsWith(start))?.slice(start.length)
  }

  watchEffect(() => {
    urls.value = tabs.all.map(({ url }) => url)
    pinned.value = tabs.all.filter((tab) => tab.pinnedByUser).map(({ path }) => path)
    // Only records need telling apart. A list's title may be that of a dialog, which a reload closes.
    titles.value = tabs.all.flatMap(({ path, node, formerTitle, title = formerTitle }) =>
      title && node.type === 'page' && node.path !== path ? `${path}\n${title}` : [],
    )
  })
}
