import { Teleport, type App, type ComponentInternalInstance, type VNode } from 'vue'
import { acting } from '../../../owners/acting.ts'

type Process = (old: VNode | null, next: VNode, ...rest: unknown[]) => void

const popupsOf = new WeakMap<object, Element>()
/** The apps that use this copy of Vue. */
const names = new Set<string>()

/** Libraries teleport their popups to the body, where the app's styles would not reach them. */
export function confineTeleports(app: App, name: string, popups: Element): void {
  if (names.size === 0) divert(Teleport as unknown as { process: Process })
  names.add(name)
  popupsOf.set(app._context, popups)
}

function divert(teleport: { process: Process }): void {
  const { process } = teleport
  teleport.process = (old, next, ...rest) => {
    const to: unknown = next.props?.['to']
    const parent = rest[2] as ComponentInternalInstance | null
    const place = (to === 'body' || to === document.body) && parent && placeFor(parent.root)
    if (place) next.props = { ...next.props, to: place }
    process.call(teleport, old, next, ...rest)
  }
}

function placeFor(root: ComponentInternalInstance): Element | undefined {
  const known = popupsOf.get(root) ?? popupsOf.get(root.appContext)
  // A library may render with the context of a view that has closed.
  if (known?.isConnected) return known

  // A tree that a library has rendered by itself, as for a message.
  const id = (root.vnode.el as Node | null)?.parentElement?.closest<HTMLElement>('[data-app]')
    ?.dataset['app']
  const bodies = [...document.querySelectorAll<HTMLElement>('body > [data-body]')]
  const place =
    acting.owner()?.body ??
    bodies.find(({ dataset: { app = '', body } }) =>
      id ? app === id : body && names.has(app.split('@')[0] ?? ''),
    )
  if (place) popupsOf.set(root, place)
  return place
}
