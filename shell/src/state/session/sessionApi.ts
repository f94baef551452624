import type { BackendCaptcha, OpenApp, PageAccess, Portal, Session } from '@portico/shared/contract'
import { createApi } from '@portico/shared/host'

export type SignInPath = '/session' | '/sso/session' | '/backend/session'

const api = createApi({ baseURL: '/api', timeout: 15_000 }, () => undefined)

export const sessionApi = {
  read: async (): Promise<Portal> => (await api.get<Portal>('/portal')).data,

  signIn: async (path: SignInPath, proof: object): Promise<Session> =>
    (await api.post<Session>(path, proof)).data,

  backendCaptcha: async (): Promise<BackendCaptcha | null> =>
    (await api.get<{ captcha: BackendCaptcha | null }>('/backend/captcha')).data.captcha,

  providerUrl: async (request: { redirect?: string; fresh: boolean }): Promise<string> =>
    (await api.post<{ url: string }>('/sso', request)).data.url,

  signOut: async (): Promise<void> => void (await api.delete('/session')),

  ticketFor: async (app: string): Promise<string> =>
    (await api.post<{ ticket: string }>(`/app-tickets/${app}`, {})).data.ticket,

  openApp: async (app: string): Promise<OpenApp> =>
    (await api.get<OpenApp>(`/open-apps/${app}`)).data,

  accessTo: async (path: string): Promise<PageAccess> =>
    (await api.get<{ access: PageAccess }>('/session/page', { params: { path } })).data.access,
}
