import type { AppModule, ViewRequest } from '../contract/protocol.ts'
import { traceRejections } from '../uncaught/traceRejections.ts'
import { owners, type Owner, type Thing } from './callers.ts'
import { ownListeners } from './listeners.ts'
import { ownNodes } from './nodes.ts'
import { ownInsertedRules } from './styles.ts'
import { ownTimers } from './timers.ts'

/** Under `display: none`, a library that measures text in there would find it 0 px wide. */
const AWAY = 'position:absolute;width:0;height:0;visibility:hidden;content-visibility:hidden'

function shareDocument(): void {
  traceRejections()
  ownTimers()
  for (const target of [window, document, document.documentElement, document.body]) {
    ownListeners(target)
  }
  ownNodes()
  ownInsertedRules()
}

function createOwner(id: string, folder: string): Owner {
  if (owners.size === 0) shareDocument()
  const body = document.createElement('div')
  body.dataset['app'] = id
  const things = new Set<Thing>()
  const owner = { id, folder, body, things, running: false, shown: false, stops: 0 }
  owners.add(owner)
  return owner
}

function show(owner: Owner, isShown: boolean): void {
  owner.shown = isShown
  owner.body.dataset['body'] = isShown ? 'shown' : ''
  owner.body.style.cssText = isShown ? 'display:contents' : AWAY
}

/** A module runs only once, so what may be its work, or a library's, must be there again. */
function resume(owner: Owner): void {
  if (owner.running) return
  for (const thing of [...owner.things]) if (thing.call.isPassing) thing.end()
  owner.running = true
  show(owner, false)
  document.body.append(owner.body)
  for (const thing of owner.things) thing.resume?.()
}

function stop(owner: Owner): void {
  owner.running = false
  owner.stops++
  for (const thing of [...owner.things]) thing[thing.call.isPassing ? 'end' : 'stop']()
  owner.body.remove()
}

/** Imports an app so that what its code leaves in the document is there only while it is mounted. */
export async function importOwned(
  id: string,
  entry: string,
  load: () => Promise<Partial<AppModule>>,
): Promise<Partial<AppModule>> {
  const folder = new URL('.', entry).href
  const owner = [...owners].find((known) => known.folder === folder) ?? createOwner(id, folder)
  // It may wait for a timer as it loads.
  resume(owner)
  const module = await load().finally(() => stop(owner))
  const app = module.default
  if (!app?.views) return module

  const { lifecycles, views } = app
  const onScreen = new Set<unknown>()
  function mark(view: unknown, isShown: boolean): void {
    onScreen[isShown ? 'add' : 'delete'](view)
    show(owner, onScreen.size > 0)
  }

  const owned: Pick<AppModule['default'], 'lifecycles' | 'views'> = {
    lifecycles: {
      ...lifecycles,
      async mount(props) {
        resume(owner)
        await lifecycles.mount(props).catch((error: unknown) => {
          stop(owner)
          throw error
        })
      },
      unmount: () => lifecycles.unmount().finally(() => stop(owner)),
    },
    views: {
      ...views,
      open(request: ViewRequest & { active?(): boolean }) {
        mark(request.id, request.active?.() ?? true)
        return views.open(request)
      },
      activate: (view, isActive) => (mark(view, isActive), views.activate(view, isActive)),
      close: (view) => (mark(view, false), views.close(view)),
      // A hidden page may put a question to the user.
      mayClose(view) {
        const question = Symbol()
        mark(question, true)
        return views.mayClose(view).finally(() => mark(question, false))
      },
    },
  }
  return { ...module, default: Object.assign(Object.create(app), owned) }
}
