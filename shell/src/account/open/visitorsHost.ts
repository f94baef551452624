import type { OpenApp } from '@portico/shared/contract'
import type { Host, HostState } from '@portico/shared/host'
import { computed } from 'vue'
import { createHost } from '../../loader/createHost.ts'

/** The shell as an open page sees it. It has no user, even when someone is signed in. */
export function visitorsHost({ release, pages }: OpenApp, open: Host['open']): Host {
  const host = createHost(release.name)
  const state = computed<HostState>(() => ({
    ...host.getState(),
    user: null,
    roles: [],
    permissions: [],
    // With none, a site stays in its one frame wherever it goes.
    pages: pages.flatMap(({ page, path }) =>
      release.format === 'module' && page ? { page, path } : [],
    ),
    apiTimeout: release.apiTimeout,
    props: release.props,
  }))
  return { ...host, getState: () => state.value, open }
}
