import { shapeOf, type DeclaredPage, type Manifest, type Session } from '@portico/shared/contract'
import { codesIn } from './codesIn.ts'
import { appsWith, without, withPages, type LocalApp } from './sessionParts.ts'

/**
 * A session with the local app in place of the portal's. What the user's `published` release also
 * declares follows their real grants. The rest cannot have been granted yet, so they hold it here.
 */
export function swapApp(session: Session, local: LocalApp, published?: Manifest): Session {
  const { name } = local
  const isPublished = ({ key, path, code }: DeclaredPage): boolean =>
    !!published?.pages.some((page) => page.key === key && page.path === path && page.code === code)
  const newPages = local.pages.filter((page) => !isPublished(page))
  const oldPages = local.pages.filter(isPublished).map(({ key }) => key)
  const oldCodes = published ? codesIn(published) : []
  const newCodes = codesIn(local).filter((code) => !oldCodes.includes(code))

  const widgets = local.widgets.flatMap(({ key, title, slot }) => {
    const held = published?.widgets.some((widget) => widget.key === key)
      ? session.widgets.filter(({ app, widget }) => app === name && widget === key)
      : [{ key: `${name}.${key}`, title, app: name, widget: key }]
    return held.map((widget) => ({ ...widget, slot }))
  })
  const menus = without(
    session.menus,
    (node) => node.type === 'page' && node.app === name && !oldPages.includes(node.page),
  )

  return {
    ...session,
    apps: appsWith(session, local),
    permissions: [...new Set([...session.permissions, ...newCodes])],
    menus: withPages(menus, local, newPages),
    widgets: [...session.widgets.filter(({ app }) => app !== name), ...widgets],
    closedPaths: session.closedPaths.filter((closed) =>
      newPages.every(({ path }) => shapeOf(path) !== shapeOf(closed)),
    ),
  }
}
