import { isAppName, PROTOCOL, type Manifest } from '../../contract/index.ts'
import type { LocalText } from '../../i18n/index.ts'
import type { AppDeclaration, PageDefinition, Title } from './definition.ts'

/** A manifest, less what only the build knows. */
export type AppManifest = Omit<Manifest, 'version' | 'entry'>

const ORDER_STEP = 10

export function manifestOf(definition: AppDeclaration): AppManifest {
  const { name, title, description, icon, pages, directories = {}, widgets = {} } = definition
  if (!isAppName(name)) {
    throw new Error(
      `"${name}" cannot name an app. Use 2 to 32 lower-case letters, digits and hyphens, starting with a letter, and none of the portal's own paths.`,
    )
  }
  const { backend = Object.values(pages).some(({ replaces }) => replaces) } = definition
  let position = 0
  const nextOrder = (): number => ++position * ORDER_STEP
  const fullPath = ({ path, children }: PageDefinition & { children?: unknown }): string =>
    `/${name}${path === '/' ? '' : path}${children && !path.endsWith('*') ? '/*' : ''}`
  const openPages = Object.values(pages).flatMap((page) => {
    const { link, calls = [] } = page.open ?? {}
    return page.open
      ? { path: fullPath(page), link: link ? localText(link) : undefined, calls }
      : []
  })

  return {
    protocol: PROTOCOL,
    name,
    title: localText(title),
    description: description === undefined ? undefined : localText(description),
    icon,
    pages: Object.entries(pages).map(([key, page]) => ({
      key,
      title: localText(page.title),
      parent: page.parent,
      path: fullPath(page),
      code: page.code,
      icon: page.icon,
      order: page.order ?? nextOrder(),
      hidden: page.hidden ?? (page.open !== undefined || page.path.includes(':')),
      keepAlive: page.keepAlive ?? false,
      bare: page.bare ?? false,
      ...(page.replaces !== undefined && { replaces: page.replaces }),
      actions: Object.entries(page.actions ?? {}).map(([key, { title, code }]) => ({
        key,
        title: localText(title),
        code,
      })),
    })),
    directories: Object.entries(directories).map(([key, directory]) => ({
      key,
      title: localText(directory.title),
      parent: directory.parent,
      icon: directory.icon,
      order: directory.order ?? nextOrder(),
    })),
    widgets: Object.entries(widgets).map(([key, { title, code, slot = 'home' }]) => ({
      key,
      title: localText(title),
      code,
      ...(slot !== 'home' && { slot }),
      order: nextOrder(),
    })),
    ...(openPages.length > 0 && { openPages }),
    ...(backend && { backend }),
  }
}

/** Every code that the app declares or says that it checks. */
export function codesOf<Code extends string>(definition: AppDeclaration<Code>): Code[] {
  const pages = Object.values(definition.pages)
  const actions = pages.flatMap((page) => Object.values(page.actions ?? {}))
  const declared = [...pages, ...actions, ...Object.values(definition.widgets ?? {})]
  const codes = declared.flatMap(({ code }) => (code ? [code] : []))
  return [...new Set([...codes, ...(definition.otherCodes ?? [])])]
}

function localText(title: Title): LocalText {
  return typeof title === 'string' ? { en: title } : title
}
