import { shapeOf } from '../contract/paths.ts'
import { apiRulesOf } from './apiRules.ts'
import type { Access, Grants } from './compileAccess.ts'
import type { ApiRule } from './model.ts'

/** Something that a write would give, as a key of the server's catalogue and its values. */
export interface Excess {
  key: `rights.${keyof typeof PARTS | 'admin' | 'code' | 'scope'}`
  values?: Record<string, string>
}

/** What a right of each kind calls its subject and its detail. */
const PARTS = {
  node: (key) => ({ key }),
  page: (app, page) => ({ app, page }),
  calls: (app) => ({ app }),
  call: (app, call) => ({ app, call }),
  assign: (role) => ({ role }),
  grant: (app) => ({ app }),
} satisfies Record<string, (subject: string, detail: string) => Record<string, string>>

/** Something that can be held apart from codes: its kind, its subject, and any detail. */
type Right = `${keyof typeof PARTS} ${string}`

/** A right maps to the wider right that includes it, if there is one. */
export type Rights = Map<Right, Right | undefined>

export function nameOfRight(right: Right): Excess {
  const [first, subject = '', ...detail] = right.split(' ')
  const kind = first as keyof typeof PARTS
  return { key: `rights.${kind}`, values: PARTS[kind](subject, detail.join(' ')) }
}

export function everyCallOf(app: string): Right {
  return `calls ${app}`
}

export function callOf(app: string, { method, path }: ApiRule): Right {
  return `call ${app} ${method} ${shapeOf(path)}`
}

export function rightsOf(access: Access, grants: Grants): Rights {
  const rights: Rights = new Map()
  const add = (right: Right, wider?: Right): void => void rights.set(right, wider)
  const rules = apiRulesOf(access.model)

  for (const { key, app, page, apiRules } of grants.nodes.values()) {
    add(`node ${key}`)
    if (app === null) continue
    if (page !== null) add(`page ${app} ${page}`)
    if (!rules.has(app)) add(everyCallOf(app))
    for (const rule of apiRules) add(callOf(app, rule), everyCallOf(app))
  }
  for (const role of grants.roles) {
    for (const key of role.assignableRoles) add(`assign ${key}`)
    for (const app of role.grantableApps) add(`grant ${app}`)
  }
  return rights
}

export function includesRight(held: readonly Rights[], right: Right, wider?: Right): boolean {
  return held.some((rights) => rights.has(right) || (wider !== undefined && rights.has(wider)))
}
