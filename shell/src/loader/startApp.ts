import type { SessionApp } from '@portico/shared/contract'
import type { Host } from '@portico/shared/host'
import { effectScope } from 'vue'
import type { Router } from 'vue-router'
import { createHost } from './createHost.ts'
import { loadRelease } from './loadRelease.ts'
import { inTime } from './release/failure.ts'
import type { LoadedRelease, ReleaseViews } from './release/release.ts'

export interface RunningApp {
  release: SessionApp
  /** Resolves once the app has loaded and mounted. */
  views: Promise<ReleaseViews>
  stop(): void
}

export function startApp(release: SessionApp, router: Router): RunningApp {
  const scope = effectScope(true)
  const host = scope.run(() => createHost(release.name)) as Host
  let mounted: LoadedRelease | undefined

  async function mount(): Promise<ReleaseViews> {
    const loaded = await loadRelease(release, router)
    if (scope.active) {
      mounted = loaded
      await loaded.mount(host, release)
    }
    return loaded.views
  }

  return {
    release,
    views: inTime(mount()),
    stop() {
      scope.stop()
      mounted?.unmount().catch(console.error)
      mounted = undefined
    },
  }
}
