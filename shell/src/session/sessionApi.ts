import type { PageAccess, Portal, Session } from '@portico/shared/access'
import { createApi } from '@portico/shared/host'

export interface Credentials {
  username: string
  password: string
}

const api = createApi({ baseURL: '/api', timeout: 15_000 }, () => undefined)

export const sessionApi = {
  read: async (): Promise<Portal> => (await api.get<Portal>('/portal')).data,

  signIn: async (credentials: Credentials): Promise<Session> =>
    (await api.post<Session>('/session', credentials)).data,

  signOut: async (): Promise<void> => void (await api.delete('/session')),

  accessTo: async (path: string): Promise<PageAccess> =>
    (await api.get<{ access: PageAccess }>('/session/page', { params: { path } })).data.access,
}
