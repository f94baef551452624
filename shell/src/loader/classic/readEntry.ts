import type { SessionApp } from '@portico/shared/contract'
import { createSandbox, type Sandbox, type SandboxedApp } from '../release/qiankun.ts'
import { idOf } from '../release/release.ts'
import { fetchFile, filesOf } from './files/fetchFile.ts'
import { IMPORT_MODULE, readPage } from './readPage.ts'

export interface Entry {
  importsModules: boolean
  sandboxWith(parts: Omit<SandboxedApp, 'name' | 'entry' | 'fetch'>): Sandbox
}

/** Fetches a classic app's page. `onLost` hears of each later file that does not arrive. */
export async function readEntry(
  release: SessionApp,
  onLost: (error: unknown) => void,
  signal?: AbortSignal,
  onFile?: (url: string) => void,
): Promise<Entry> {
  const entry = new URL(release.entry, location.origin).href
  const { html, importsModules } = readPage(await (await fetchFile(entry, { signal })).text())
  const fetch = filesOf(entry, html, signal)

  /** qiankun goes on without a file that it lacks, so it is left waiting instead. */
  const lose = (error: unknown): Promise<never> => (onLost(error), new Promise(() => {}))
  const importModule = (url: string): Promise<unknown> =>
    import(/* @vite-ignore */ new URL(url, entry).href).catch(lose)

  return {
    importsModules,
    sandboxWith: (parts) =>
      createSandbox({
        ...parts,
        name: idOf(release),
        entry,
        fetch: (url, init) => (onFile?.(url), fetch(url, init).catch(lose)),
        beforeLoad(own) {
          parts.beforeLoad(own)
          // vite-plugin-qiankun takes `window.proxy` for its own sandbox.
          Object.defineProperties(own, {
            proxy: { value: own, writable: true },
            [IMPORT_MODULE]: { value: importModule },
          })
        },
      }),
  }
}
