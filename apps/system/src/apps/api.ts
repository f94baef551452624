import type { Paged } from '@portico/shared/access'
import type { Resource } from '../api/resources.ts'
import type * as Api from '../api/types.generated.ts'
import { written } from '../api/writes.ts'
import app from '../app.ts'

const urlOf = (...parts: (string | number)[]): string =>
  `/apps/${parts.map(encodeURIComponent).join('/')}`

async function read<Answer>(url: string, signal?: AbortSignal): Promise<Answer> {
  return (await app.api.get(url, { signal })).data
}

async function write<Answer>(url: string, body: object = {}): Promise<Answer> {
  const request = app.api.post(url, body)
  await written(request)
  return (await request).data
}

export const apps: Resource<Api.App, Api.AppCreate, Api.AppUpdate> = {
  list: async (params, signal) => (await app.api.get('/apps', { params, signal })).data,
  read: ({ name }) => read(urlOf(name)),
  add: (record) => write('/apps', record),
  edit: ({ name }, changes) => written(app.api.patch(urlOf(name), changes)),
  remove: ({ name }) => written(app.api.delete(urlOf(name))),
}

export async function inspect(hosted: Api.HostedApp): Promise<Api.Proposal> {
  return (await app.api.post('/apps/inspect', hosted)).data
}

export type AppApi = ReturnType<typeof apiOf>

/** The calls about one app. */
export function apiOf(name: string) {
  return {
    read: (signal: AbortSignal) => read<Api.App>(urlOf(name), signal),
    releases: (signal: AbortSignal) => read<Paged<Api.Release>>(urlOf(name, 'releases'), signal),
    failures: (version: string, signal: AbortSignal) =>
      read<Paged<Api.LoadFailure>>(urlOf(name, 'releases', version, 'failures'), signal),
    promote: (version: string, to: Api.Promotion) =>
      write<Api.ReleaseReport>(urlOf(name, 'releases', version, 'promote'), to),
    rollBack: () => write<Api.ReleaseReport>(urlOf(name, 'rollback')),
    refresh: (entryUrl: string) => write<Api.ReleaseReport>(urlOf(name, 'refresh'), { entryUrl }),
    tokens: (signal: AbortSignal) => read<Paged<Api.DeployToken>>(urlOf(name, 'tokens'), signal),
    addToken: (token: Api.DeployTokenCreate) =>
      write<Api.NewDeployToken>(urlOf(name, 'tokens'), token),
    revokeToken: (id: number) => written(app.api.delete(urlOf(name, 'tokens', id))),
  }
}
