import type { BackendCaptcha, OpenApp, PageAccess, Portal, Session } from '@portico/shared/contract'
import { fetchJson } from '@portico/shared/host'

export type SignInPath = '/session' | '/sso/session' | '/backend/session'

export const portalApi = {
  get: <Reply>(path: string) => fetchJson<Reply>('GET', `/api${path}`),
  post: <Reply>(path: string, body: object) => fetchJson<Reply>('POST', `/api${path}`, body),
}

export const sessionApi = {
  read: () => portalApi.get<Portal>('/portal'),

  signIn: (path: SignInPath, proof: object) => portalApi.post<Session>(path, proof),

  backendCaptcha: async (): Promise<BackendCaptcha | null> =>
    (await portalApi.get<{ captcha: BackendCaptcha | null }>('/backend/captcha')).captcha,

  providerUrl: async (request: { redirect?: string; fresh: boolean }): Promise<string> =>
    (await portalApi.post<{ url: string }>('/sso', request)).url,

  signOut: () => fetchJson<unknown>('DELETE', '/api/session'),

  ticketFor: async (app: string): Promise<string> =>
    (await portalApi.post<{ ticket: string }>(`/app-tickets/${app}`, {})).ticket,

  openApp: (app: string) => portalApi.get<OpenApp>(`/open-apps/${app}`),

  accessTo: async (path: string): Promise<PageAccess> =>
    (await portalApi.get<{ access: PageAccess }>(`/session/page?${new URLSearchParams({ path })}`))
      .access,
}
