import type { Paged } from '@portico/shared'
import app from '../app.ts'
import type * as Api from './types.generated.ts'
import { once, written } from './writes.ts'

export type TreeKey = string | number

/** Where a move ends, as the API takes it. */
export interface Place {
  parent: TreeKey | null
  before: TreeKey | null
}

export interface Resource<Item, Create, Update> {
  list(params: object, signal?: AbortSignal): Promise<Paged<Item>>
  /** A listed record as it is by now. */
  read(item: Item): Promise<Item>
  add(record: Create, idempotencyKey: string): Promise<void>
  /** Fields that are left out keep their values. */
  edit(item: Item, changes: Update): Promise<void>
  /** As `edit`, but refused if the record is no longer as `item` has it. So are `remove` and `move`. */
  editAsSeen(item: Item, changes: Update): Promise<void>
  remove(item: Item): Promise<void>
}

export interface TreeResource<Item, Create, Update> extends Resource<Item, Create, Update> {
  move(item: Item, place: Place): Promise<void>
}

const versionOf = (item: unknown): object => ({ version: Object(item).version })

export function resource<Item, Create, Update>(
  path: string,
  key: keyof Item,
  versionsOf: (item: Item) => object = versionOf,
): Resource<Item, Create, Update> {
  const urlOf = (item: Item): string => `${path}/${encodeURIComponent(String(item[key]))}`
  return {
    list: async (params, signal) => (await app.api.get(path, { params, signal })).data,
    read: async (item) => (await app.api.get(urlOf(item))).data,
    add: (record, key) => written(app.api.post(path, record, once(key))),
    edit: (item, changes) => written(app.api.patch(urlOf(item), changes)),
    editAsSeen: (item, changes) =>
      written(app.api.patch(urlOf(item), { ...changes, ...versionsOf(item) })),
    remove: (item) => written(app.api.delete(urlOf(item), { params: versionsOf(item) })),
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
  move: ({ key, version }: Api.Node, place: Place) =>
    written(app.api.post(`/menus/${key}/move`, place, { params: { version } })),
}

export const departments = {
  ...resource<Api.Department, Api.DepartmentCreate, Api.DepartmentUpdate>('/departments', 'id'),
  move: ({ id, version }: Api.Department, { parent, before }: Place) =>
    written(
      app.api.post(
        `/departments/${id}/move`,
        { parentId: parent, before },
        { params: { version } },
      ),
    ),
}

export async function readSummary(signal: AbortSignal): Promise<Api.Summary> {
  return (await app.api.get('/summary', { signal })).data
}
