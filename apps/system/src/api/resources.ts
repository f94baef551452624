import type { Paged } from '@portico/shared/access'
import app from '../app.ts'
import type * as Api from './types.generated.ts'
import { written } from './writes.ts'

export interface Resource<Item, Create, Update> {
  list(params: object, signal: AbortSignal): Promise<Paged<Item>>
  add(record: Create): Promise<void>
  /** Fields that are left out keep their values. */
  edit(item: Item, changes: Update): Promise<void>
  remove(item: Item): Promise<void>
}

function resource<Item, Create, Update>(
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

export const users = resource<Api.User, Api.UserCreate, Api.UserUpdate>('/users', 'id')
export const roles = resource<Api.Role, Api.RoleCreate, Api.RoleUpdate>('/roles', 'key')
export const menus = resource<Api.Node, Api.NodeCreate, Api.NodeUpdate>('/menus', 'key')
export const departments = resource<Api.Department, Api.DepartmentCreate, Api.DepartmentUpdate>(
  '/departments',
  'id',
)

export async function resetPassword({ id }: Api.User, body: Api.PasswordReset): Promise<void> {
  await app.api.put(`/users/${id}/password`, body)
}

export async function readSummary(signal: AbortSignal): Promise<Api.Summary> {
  return (await app.api.get('/summary', { signal })).data
}
