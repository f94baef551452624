import type { AppModule, ViewRequest } from '../contract/protocol.ts'
import { createOwner } from './createOwner.ts'
import { owners, resume, stop, type Owner } from './owner.ts'

/** Under `display: none`, a library that measures text in there would find it 0 px wide. */
const AWAY = 'position:absolute;width:0;height:0;visibility:hidden;content-visibility:hidden'
/** A development server has these among the app's files, though a published app gets the shell's. */
const SHARED_IN_DEVELOPMENT =
  /\/@vite\/client|\/deps\/(vue[.]|vue-router|element-plus)|\/(@portico\/shared|shared\/src\/(vue|dev|owners|page|uncaught))\//

function ownerFor(id: string, folder: string): Owner {
  const known = [...owners].find((owner) => owner.id === id && owner.folder === folder)
  if (known) return known
  const body = document.createElement('div')
  body.dataset['app'] = id
  show(body, false)
  return createOwner({
    id,
    folder,
    body,
    fit: (script) =>
      script.startsWith(folder) && !SHARED_IN_DEVELOPMENT.test(script) ? folder.length : 0,
    isShown: () => body.dataset['body'] === 'shown',
  })
}

function show(body: HTMLElement, isShown: boolean): void {
  body.dataset['body'] = isShown ? 'shown' : ''
  body.style.cssText = isShown ? 'display:contents' : AWAY
}

/** Imports an app so that what its code leaves in the document is there only while it is mounted. */
export async function importOwned(
  id: string,
  entry: string,
  load: () => Promise<Partial<AppModule>>,
): Promise<Partial<AppModule>> {
  const owner = ownerFor(id, new URL('.', entry).href)
  const wasRunning = owner.running
  // It may wait for a timer as it loads.
  resume(owner)
  const module = await load().finally(() => wasRunning || stop(owner))
  owner.loaded = true
  const app = module.default
  if (!app?.views) return module

  const { lifecycles, views } = app
  const onScreen = new Set<unknown>()
  function mark(view: unknown, isShown: boolean): void {
    onScreen[isShown ? 'add' : 'delete'](view)
    show(owner.body, onScreen.size > 0)
  }

  const owned: Pick<AppModule['default'], 'lifecycles' | 'views'> = {
    lifecycles: {
      ...lifecycles,
      async mount(props) {
        onScreen.clear()
        show(owner.body, false)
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
