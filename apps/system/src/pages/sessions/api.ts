import type * as Api from '../../api/types.generated.ts'
import app from '../../app.ts'

export async function listSessions(params: object, signal: AbortSignal): Promise<Api.OnlineList> {
  return (await app.api.get('/sessions', { params, signal })).data
}

/** The sessions of one user, or of all in reach, that ending them would end. */
export async function countSessions(userId?: number): Promise<Api.OnlineCount> {
  return (await app.api.get('/sessions/impact', { params: { userId } })).data
}

export async function endSession({ id }: Api.OnlineSession): Promise<void> {
  await app.api.delete(`/sessions/${id}`)
}

export async function endSessionsOf({ userId }: Api.OnlineSession): Promise<void> {
  await app.api.delete(`/users/${userId}/sessions?others=true`)
}

export async function endAllSessions(): Promise<void> {
  await app.api.delete('/sessions?all=true')
}

export async function readSignIn({ id }: Api.User, signal: AbortSignal): Promise<Api.SignInStatus> {
  return (await app.api.get(`/users/${id}/sign-in`, { signal })).data
}

export async function removeSecondFactor({ id }: Api.User): Promise<void> {
  await app.api.delete(`/users/${id}/second-factor`)
}

export async function linkSubject({ id }: Api.User, subject: string | null): Promise<void> {
  await app.api.put(`/users/${id}/sso`, { subject })
}
