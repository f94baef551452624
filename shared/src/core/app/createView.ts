import { matchPath, parametersIn, pathOf } from '../../contract/paths.ts'
import type { Host, Unsubscribe, ViewRequest } from '../../contract/protocol.ts'
import { heldNow } from '../permissions/held.ts'
import { passes } from '../permissions/passes.ts'
import { announceError } from './announceError.ts'
import type { Mount, OpenView } from './assembleApp.ts'
import type { AppDeclaration, LazyComponent } from './definition.ts'
import type { Render, View, ViewState } from './View.ts'

export interface Connection extends Mount {
  /** One for each open view, to call when the shell's state changes. */
  followers: Set<() => void>
}

/** The part of the state that each view has for itself. */
type Own = Pick<ViewState, 'url' | 'props' | 'active'>

/** One tab or widget of an app that renders its views itself. */
export function createView(
  definition: AppDeclaration & { render: Render },
  { host, followers }: Connection,
  request: ViewRequest,
): OpenView {
  const { content, container, popups } = request
  const { load, ...first } = find(definition, host, content)
  const listeners = new Set<(state: ViewState) => void>()
  const endings: Unsubscribe[] = []
  let own: Own = { ...first, active: false }
  let state = stateOf(definition.name, host, own)
  let free: (() => void) | undefined

  function update(change?: Partial<Own>): void {
    own = { ...own, ...change }
    state = stateOf(definition.name, host, own, state)
    for (const listener of [...listeners]) listener(state)
  }
  followers.add(update)

  const view: Omit<View, 'component'> = {
    container,
    popups,
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    navigate: (url, replace = false) => request.host.navigate(url, replace),
    setTitle: request.host.setTitle,
    setUnsaved: request.host.setUnsaved,
    close: request.host.close,
    fail(error) {
      request.host.fail(error)
      announceError(error, definition.name, true)
    },
    offer: (element, slot) =>
      request.host.offer?.(element, slot && { name: slot.name, json: JSON.stringify(slot.props) }),
    emit: host.emit,
    on(event, listener) {
      const unsubscribe = host.on(event, listener)
      endings.push(unsubscribe)
      return unsubscribe
    },
  }

  return {
    async open() {
      const { default: component } = (await load()) as { default?: unknown }
      if (!followers.has(update)) return
      if (!component) throw new Error('The module of this page or widget has no default export.')
      free = definition.render({ ...view, component })
    },
    async navigate(url) {
      update({ url })
      return true
    },
    setProps: (props) => update({ props }),
    activate: (active) => update({ active }),
    mayClose: async () => true,
    close() {
      followers.delete(update)
      listeners.clear()
      for (const end of endings) end()
      free?.()
      popups.replaceChildren()
    },
  }
}

/** A page is found by the user's menu, which may have moved it, and lacks it unless it is granted. */
function find(
  { pages, widgets }: AppDeclaration,
  host: Host,
  content: ViewRequest['content'],
): Omit<Own, 'active'> & { load: LazyComponent } {
  if (content.type === 'widget') {
    const load = widgets?.[content.key]?.component
    if (!load) throw new Error(`This release has no widget "${content.key}".`)
    return { load, url: undefined, props: content.props ?? {} }
  }
  const { url } = content
  const match = matchPath(host.getState().pages, pathOf(url))
  const load = match && pages[match.page]?.component
  if (!load) throw new Error(`This release has no page at ${url}.`)
  return { load, url, props: parametersIn(pathOf(url), match.path) }
}

function stateOf(app: string, host: Host, own: Own, last?: ViewState): ViewState {
  const { locale, language = locale, theme, props = {} } = host.getState()
  const held = heldNow(app)
  // Each reading of the session brings new objects, which would run the effects that depend on them.
  const kept = <Data>(next: Data, before?: Data): Data =>
    JSON.stringify(next) === JSON.stringify(before) ? (before as Data) : next
  return {
    ...own,
    user: kept(held.user, last?.user),
    appProps: kept(props, last?.appProps),
    language,
    theme,
    can: (codes) => passes(held, 'code', 'all', codes),
    canAny: (codes) => passes(held, 'code', 'any', codes),
    hasRole: (roles) => passes(held, 'role', 'all', roles),
    hasAnyRole: (roles) => passes(held, 'role', 'any', roles),
    canOpen: (url) => held.user !== null && host.canOpen(url),
  }
}
