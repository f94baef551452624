import type { BackendCaptcha, OpenApp, PageAccess, Portal, Session } from '@portico/shared/contract'
import { createApi } from '@portico/shared/host'

export type SignInPath = '/session' | '/sso/session' | '/backend/session'

export const portalApi = createApi({ baseURL: '/api', timeout: 15_000 }, () => undefined)

export const sessionApi = {
  read: async (): Promise<Portal> => (await portalApi.get<Portal>('/portal')).data,

  signIn: async (path: SignInPath, proof: object): Promise<Session> =>
    (await portalApi.post<Session>(path, proof)).data,

  backendCaptcha: async (): Promise<BackendCaptcha | null> =>
    (await portalApi.get<{ captcha: BackendCaptcha | null }>('/backend/captcha')).data.captcha,

  providerUrl: async (request: { redirect?: string; fresh: boolean }): Promise<string> =>
    (await portalApi.post<{ url: string }>('/sso', request)).data.url,

  signOut: async (): Promise<void> => void (await portalApi.delete('/session')),

  ticketFor: async (app: string): Promise<string> =>
    (await portalApi.post<{ ticket: string }>(`/app-tickets/${app}`, {})).data.ticket,

  openApp: async (app: string): Promise<OpenApp> =>
    (await portalApi.get<OpenApp>(`/open-apps/${app}`)).data,

  accessTo: async (path: string): Promise<PageAccess> =>
    (await portalApi.get<{ access: PageAccess }>('/session/page', { params: { path } })).data
      .access,
}
