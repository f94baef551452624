import type { Paged } from '@portico/shared'
import { resource } from '../../api/resources.ts'
import type * as Api from '../../api/types.generated.ts'
import { answerOf, written } from '../../api/writes.ts'
import app from '../../app.ts'
import type { TokenStore } from '../../kit/tokens/TokenStore.ts'

const urlOf = (...parts: (string | number)[]): string =>
  `/apps/${parts.map(encodeURIComponent).join('/')}`

async function read<Answer>(url: string, signal?: AbortSignal): Promise<Answer> {
  return (await app.api.get(url, { signal })).data
}

function write<Answer>(url: string, body: object = {}): Promise<Answer> {
  return answerOf(app.api.post(url, body))
}

export const apps = resource<Api.App, Api.AppCreate, Api.AppUpdate>('/apps', 'name')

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
    errors: (version: string, signal: AbortSignal) =>
      read<Paged<Api.AppError>>(urlOf(name, 'releases', version, 'errors'), signal),
    promote: (version: string, to: Api.Promotion) =>
      write<Api.ReleaseReport>(urlOf(name, 'releases', version, 'promote'), to),
    rollBack: () => write<Api.ReleaseReport>(urlOf(name, 'rollback')),
    refresh: (entryUrl: string) => write<Api.ReleaseReport>(urlOf(name, 'refresh'), { entryUrl }),
    tokens: tokensAt(urlOf(name, 'tokens')),
    noticeTokens: tokensAt(urlOf(name, 'notice-tokens')),
  }
}

function tokensAt(url: string): TokenStore {
  return {
    lifetimes: { usual: 90, all: [7, 30, 90, 365, 0] },
    list: (signal) => read<Paged<Api.DeployToken>>(url, signal),
    add: ({ name, days }) => write<Api.NewDeployToken>(url, { name, days: days || undefined }),
    revoke: (id) => written(app.api.delete(`${url}/${id}`)),
  }
}
