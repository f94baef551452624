import type { SessionApp } from '@portico/shared/contract'
import { traceRejections } from '@portico/shared/uncaught'
import { hearVue } from '../errors/hearVue.ts'
import { inTime, LoadError } from '../release/failure.ts'
import type { Sandbox } from '../release/qiankun.ts'
import type { Navigation } from './navigation/createNavigation.ts'
import { privatiseNavigation } from './navigation/privatiseNavigation.ts'
import { readEntry } from './readEntry.ts'
import { runUnsandboxed } from './runUnsandboxed.ts'
import type { Stage } from './styles/createStage.ts'

interface Parts {
  release: SessionApp
  navigation: Navigation
  stage: Stage
  props(): object
}

/** One attempt to load and run a classic app. After a failure, nothing more of it starts. */
export function createInstance({ release, navigation, stage, props }: Parts): Sandbox {
  const failed = new AbortController()
  const { signal } = failed
  const failure = new Promise<never>((_, reject) => (signal.onabort = () => reject(signal.reason)))
  let started: Sandbox | undefined

  async function attempt(step: Promise<unknown>): Promise<void> {
    try {
      await inTime(Promise.race([step, failure]))
    } catch (error) {
      failed.abort(error)
      throw error instanceof EvalError ? new LoadError({ kind: 'policy' }, error.message) : error
    }
  }

  async function load(): Promise<void> {
    traceRejections()
    const page = await readEntry(release, (error) => failed.abort(error), signal, stage.adopt)
    // Modules run once for good, so what they listen to outlives an instance.
    if (!page.importsModules) {
      navigation.listeners.clear()
      stage.forget()
    }

    let global: Window | undefined
    const container = stage.newContainer()
    const sandbox = page.sandboxWith({
      container,
      props,
      beforeLoad(own) {
        signal.throwIfAborted()
        global = own
        privatiseNavigation(own, navigation)
        stage.connect(own)
      },
      beforeMount() {
        signal.throwIfAborted()
        navigation.listeners.beginMount()
        stage.beginMount()
      },
    })
    const mount = (): Promise<void> =>
      Promise.race([sandbox.mount(), failure]).then(() => hearVue(container))
    started = page.importsModules
      ? { ...sandbox, mount: () => runUnsandboxed({ navigation, global: () => global }, mount) }
      : { ...sandbox, mount }
    await started.mount()
  }

  return {
    mount: () => attempt(started ? started.mount() : load()),
    unmount: async () => started && attempt(started.unmount()),
  }
}
