import type * as Api from '../../api/types.generated.ts'
import { answerOf, once, written } from '../../api/writes.ts'
import app from '../../app.ts'
import type { TokenStore } from '../../kit/tokens/TokenStore.ts'

export const apiTokens: TokenStore = {
  lifetimes: { usual: 30, all: [7, 30, 90, 365] },
  list: async (signal) => (await app.api.get<Api.ApiTokenList>('/api-tokens', { signal })).data,
  add: (token, key) => answerOf(app.api.post<Api.NewApiToken>('/api-tokens', token, once(key))),
  revoke: (id) => written(app.api.delete(`/api-tokens/${id}`)),
}
