import app from '../app.ts'
import type * as Api from './types.generated.ts'

async function read<Body>(path: string, params: object, signal: AbortSignal): Promise<Body> {
  return (await app.api.get<Body>(`/explain/${path}`, { params, signal })).data
}

export const explain = {
  access: (user: number, question: object, signal: AbortSignal) =>
    read<Api.Explanation>(`users/${user}`, question, signal),
  menu: (user: number, signal: AbortSignal) =>
    read<Api.MenuPreview>(`users/${user}/menu`, {}, signal),
  holders: (query: object, signal: AbortSignal) => read<Api.HolderList>('holders', query, signal),
  matrix: (query: object, signal: AbortSignal) => read<Api.Matrix>('matrix', query, signal),
}
