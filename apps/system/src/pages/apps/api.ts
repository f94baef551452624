import type { Paged } from '@portico/shared'
import { resource } from '../../api/resources.ts'
import type * as Api from '../../api/types.generated.ts'
import { answerOf, once, written } from '../../api/writes.ts'
import app from '../../app.ts'
import type { TokenStore } from '../../kit/tokens/TokenStore.ts'

const urlOf = (...parts: (string | number)[]): string =>
  `/apps/${parts.map(encodeURIComponent).join('/')}`

async function read<Answer>(url: string, signal?: AbortSignal): Promise<Answer> {
  return (await app.api.get(url, { signal })).data
}

/** Refused if the releases are no longer as `seen` has them. */
function release(url: string, seen: Api.App, body: object = {}): Promise<Api.ReleaseReport> {
  return answerOf(app.api.post(url, body, { params: { releasesVersion: seen.releasesVersion } }))
}

export const apps = {
  ...resource<Api.App, Api.AppCreate, Api.AppUpdate>('/apps', 'name', ({ settingsVersion }) => ({
    settingsVersion,
  })),
  remove: ({ name, settingsVersion, releasesVersion }: Api.App) =>
    written(app.api.delete(urlOf(name), { params: { settingsVersion, releasesVersion } })),
}

export async function inspect(hosted: Api.HostedApp): Promise<Api.Proposal> {
  return (await app.api.post('/apps/inspect', hosted)).data
}

export type AppApi = ReturnType<typeof apiOf>

/** The calls about one app. */
export function apiOf(name: string) {
  return {
    read: (signal?: AbortSignal) => read<Api.App>(urlOf(name), signal),
    releases: (signal: AbortSignal) => read<Paged<Api.Release>>(urlOf(name, 'releases'), signal),
    failures: (version: string, signal: AbortSignal) =>
      read<Paged<Api.LoadFailure>>(urlOf(name, 'releases', version, 'failures'), signal),
    errors: (version: string, signal: AbortSignal) =>
      read<Paged<Api.AppError>>(urlOf(name, 'releases', version, 'errors'), signal),
    promote: (seen: Api.App, version: string, to: Api.Promotion) =>
      release(urlOf(name, 'releases', version, 'promote'), seen, to),
    rollBack: (seen: Api.App) => release(urlOf(name, 'rollback'), seen),
    refresh: (seen: Api.App, entryUrl: string) =>
      release(urlOf(name, 'refresh'), seen, { entryUrl }),
    tokens: tokensAt(urlOf(name, 'tokens')),
    noticeTokens: tokensAt(urlOf(name, 'notice-tokens')),
  }
}

function tokensAt(url: string): TokenStore {
  return {
    lifetimes: { usual: 90, all: [7, 30, 90, 365, 0] },
    list: (signal) => read<Paged<Api.DeployToken>>(url, signal),
    add: ({ name, days }, key) =>
      answerOf(app.api.post<Api.NewDeployToken>(url, { name, days: days || undefined }, once(key))),
    revoke: (id) => written(app.api.delete(`${url}/${id}`)),
  }
}
