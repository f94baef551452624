import type * as Api from '../api/types.generated.ts'
import app from '../app.ts'

export async function listTokens(_query: object, signal: AbortSignal): Promise<Api.ApiTokenList> {
  return (await app.api.get('/api-tokens', { signal })).data
}

export async function addToken(token: Api.ApiTokenCreate): Promise<Api.NewApiToken> {
  return (await app.api.post('/api-tokens', token)).data
}

export async function revokeToken({ id }: Api.ApiToken): Promise<void> {
  await app.api.delete(`/api-tokens/${id}`)
}
