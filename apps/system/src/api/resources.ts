import type { Paged } from '@portico/shared'
import app from '../app.ts'
import type * as Api from './types.generated.ts'
import { written } from './writes.ts'

export type TreeKey = string | number

/** Where a move ends, as the API takes it. */
export interface Place {
  parent: TreeKey | null
  before: TreeKey | null
}

export interface Resource<Item, Create, Update> {
  list(params: object, signal?: AbortSignal): Promise<Paged<Item>>
  add(record: Create): Promise<void>
  /** Fields that are left out keep their values. */
  edit(item: Item, changes: Update): Promise<void>
  remove(item: Item): Promise<void>
}

export interface TreeResource<Item, Create, Update> extends Resource<Item, Create, Update> {
  move(item: Item, place: Place): Promise<void>
}

export function resource<Item, Create, Update>(
  path: string,
  key: keyof Item,
): Resource<Item, Create, Update> {
  const urlOf = (item: Item): string => `${path}/${encodeURIComponent(String(item[key]))}`
  return {
    list: async (params, signal) => (await app.api.get(path, { params, signal })).data,
    add: (record) => written(app.api.post(path, record)),
    edit: (item, changes) => written(app.api.patch(urlOf(item), changes)),
    remove: (item) => written(app.api.delete(urlOf(item))),
  }
}

export const users = {
  ...resource<Api.User, Api.UserCreate, Api.UserUpdate>('/users', 'id'),
  editAll: (changes: Api.UsersUpdate) => written(app.api.patch('/users', changes)),
  unlock: ({ id }: Api.User) => written(app.api.delete(`/users/${id}/lock`)),
  resetPassword: ({ id }: Api.User, body: Api.PasswordReset) =>
    written(app.api.put(`/users/${id}/password`, body)),
}

export const roles = {
  ...resource<Api.Role, Api.RoleCreate, Api.RoleUpdate>('/roles', 'key'),
  impact: async ({ key }: Api.Role, changes: Api.RoleUpdate, signal: AbortSignal) =>
    (await app.api.post<Api.RoleImpact>(`/roles/${key}/impact`, changes, { signal })).data,
}

export const menus = {
  ...resource<Api.Node, Api.NodeCreate, Api.NodeUpdate>('/menus', 'key'),
  move: ({ key }: Api.Node, place: Place) => written(app.api.post(`/menus/${key}/move`, place)),
}

export const departments = {
  ...resource<Api.Department, Api.DepartmentCreate, Api.DepartmentUpdate>('/departments', 'id'),
  move: ({ id }: Api.Department, { parent, before }: Place) =>
    written(app.api.post(`/departments/${id}/move`, { parentId: parent, before })),
}

export async function readSummary(signal: AbortSignal): Promise<Api.Summary> {
  return (await app.api.get('/summary', { signal })).data
}
