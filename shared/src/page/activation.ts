import type { App, ComponentInternalInstance, VNode } from 'vue'
import type { Views } from '../contract/protocol.ts'

/** Where Vue keeps the hooks of `onActivated` and `onDeactivated`, which only `<KeepAlive>` runs. */
type Instance = ComponentInternalInstance & Partial<Record<'a' | 'da', (() => void)[] | null>>

/** Children come first. Below a `<KeepAlive>` of the page's own, its child holds the hooks of all. */
function instancesIn(node: VNode | null | undefined, isKept = false): Instance[] {
  const { component, suspense, children } = node ?? {}
  if (component) {
    const keeps = '__isKeepAlive' in component.type
    return [...(isKept ? [] : instancesIn(component.subTree, keeps)), component]
  }
  if (suspense) return instancesIn(suspense.activeBranch, isKept)
  return Array.isArray(children) ? children.flatMap((child) => instancesIn(child as VNode)) : []
}

/** Runs those hooks of all that is mounted in `container`. */
export function runActivationHooks(container: Element, active: boolean): void {
  const { _vnode: root, __vue_app__: app } = container as { _vnode?: VNode; __vue_app__?: App }
  // The router's own hooks drop a page's guards, but a hidden tab is still asked before it closes.
  const guards = (app?.config.globalProperties.$router?.currentRoute.value.matched ?? [])
    .flatMap(({ leaveGuards, updateGuards }) => [leaveGuards, updateGuards])
    .map((set) => ({ set, held: [...set] }))
  for (const instance of instancesIn(root)) {
    for (const hook of instance[active ? 'a' : 'da'] ?? []) hook()
  }
  for (const { set, held } of guards) for (const guard of held) set.add(guard)
}

/** A real `<KeepAlive>` would detach the page, which resets its scrolling and reloads its frames. */
export function withActivation(views: Views): Views {
  const containers = new Map<string, Element>()
  const activated = new Set<string>()

  function tell(id: string, active: boolean): void {
    const container = containers.get(id)
    if (!container || activated.has(id) === active) return
    activated[active ? 'add' : 'delete'](id)
    runActivationHooks(container, active)
  }

  return {
    ...views,
    open(request) {
      containers.set(request.id, request.container)
      return views.open(request)
    },
    activate(id, active) {
      views.activate(id, active)
      // By then the shell has shown the page, so a hook can measure it or give a field the focus.
      queueMicrotask(() => tell(id, active))
    },
    close(id) {
      tell(id, false)
      containers.delete(id)
      views.close(id)
    },
  }
}
