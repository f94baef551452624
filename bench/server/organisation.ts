import type { Organisation } from '@portico/server'

export interface Size {
  users: number
  departments: number
  auditEntries: number
  /** Further roles, one for each member of staff in turn, and the nodes that they grant. */
  model?: { roles: number; nodes: number }
}

/** The users who come first, by id. All others have the role `staff`. */
export const READERS = { admin: 1, division: 2, team: 3, divisionAndOwn: 4, helpDesk: 5 }

export const PASSWORD = 'a long walk to the harbour'

/** Every page of both apps, so that a session has a menu of some size. */
export const STAFF_NODES = [
  ...['news', 'newsNew', 'newsEditor', 'products'].map((page) => `business.${page}`),
  ...['users', 'departments', 'roles', 'menus', 'apps', 'sessions', 'audit'].map(
    (page) => `system.${page}`,
  ),
]
const LISTS = ['system.users', 'system.audit']

/**
 * Each department has ten below it. So the second one, the division, heads 22% of 500 departments
 * and of 5,000, and its scope grows with the organisation. The last one, the team, heads none.
 */
export function organisationOf({ departments }: Size): Organisation {
  const nameOf = (id: number): string => `Department ${id}`
  const user = (username: keyof typeof READERS, departmentId: number, roles: string[]) => ({
    username,
    name: username,
    password: PASSWORD,
    department: nameOf(departmentId),
    roles,
  })
  return {
    departments: Array.from({ length: departments }, (_, index) => ({
      name: nameOf(index + 1),
      parent: index > 0 ? nameOf(Math.ceil(index / 10)) : undefined,
    })),
    roles: [
      { key: 'staff', name: 'Staff', scope: 'departmentAndBelow', nodes: STAFF_NODES },
      { key: 'head', name: 'Head', scope: 'departmentAndBelow', nodes: LISTS },
      { key: 'desk', name: 'Desk', scope: 'all', nodes: LISTS },
      { key: 'self', name: 'Self', scope: 'own', nodes: LISTS },
    ],
    users: [
      user('admin', 1, ['admin']),
      user('division', 2, ['head']),
      user('team', departments, ['head']),
      user('divisionAndOwn', 2, ['head', 'self']),
      user('helpDesk', 1, ['desk']),
    ],
  }
}
