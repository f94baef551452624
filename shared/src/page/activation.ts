import type { App, ComponentInternalInstance, VNode } from 'vue'
import type { Views } from '../contract/protocol.ts'

/** Where Vue keeps the hooks of `onActivated` and `onDeactivated`, which only `<KeepAlive>` runs. */
type Instance = ComponentInternalInstance & Partial<Record<'a' | 'da', (() => void)[] | null>>

/** A mounted page has been shown for the first time, or has been shown again, or hidden. */
type Change = 'mounted' | 'shown' | 'hidden'

/** Children come first. */
function instancesIn(node: VNode | null | undefined, change: Change): Instance[] {
  const { component, suspense, children } = node ?? {}
  if (component && '__isKeepAlive' in component.type) {
    // The child of a page's own `<KeepAlive>` holds the hooks of all, and ran them as it mounted.
    const kept = component.subTree.component
    return kept && change !== 'mounted' ? [kept] : []
  }
  if (component) return [...instancesIn(component.subTree, change), component]
  if (suspense) return instancesIn(suspense.activeBranch, change)
  return Array.isArray(children) ? children.flatMap((one) => instancesIn(one as VNode, change)) : []
}

/** Runs those hooks of all that is mounted in `container`. */
export function runActivationHooks(container: Element, change: Change): void {
  const { _vnode: root, __vue_app__: app } = container as { _vnode?: VNode; __vue_app__?: App }
  // The router's own hooks drop a page's guards, but a hidden tab is still asked before it closes.
  const guards = (app?.config.globalProperties.$router?.currentRoute.value.matched ?? [])
    .flatMap(({ leaveGuards, updateGuards }) => [leaveGuards, updateGuards])
    .map((set) => ({ set, held: [...set] }))
  for (const instance of instancesIn(root, change)) {
    for (const hook of instance[change === 'hidden' ? 'da' : 'a'] ?? []) hook()
  }
  for (const { set, held } of guards) for (const guard of held) set.add(guard)
}

/** A real `<KeepAlive>` would detach the page, which resets its scrolling and reloads its frames. */
export function withActivation(views: Views): Views {
  const open = new Map<string, { container: Element; active?: boolean }>()

  function tell(id: string, active: boolean): void {
    const view = open.get(id)
    if (!view || (view.active ?? false) === active) return
    const shown = view.active === undefined ? 'mounted' : 'shown'
    view.active = active
    runActivationHooks(view.container, active ? shown : 'hidden')
  }

  return {
    ...views,
    open(request) {
      open.set(request.id, { container: request.container })
      return views.open(request)
    },
    activate(id, active) {
      views.activate(id, active)
      // By then the shell has shown the page, so a hook can measure it or give a field the focus.
      // As under one `<KeepAlive>`, the page that is left hears first.
      queueMicrotask(() => (active ? queueMicrotask(() => tell(id, true)) : tell(id, false)))
    },
    close(id) {
      tell(id, false)
      open.delete(id)
      views.close(id)
    },
  }
}
