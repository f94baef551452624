import { apiRulesOf } from './apiRules.ts'
import type { Access, Grants } from './compileAccess.ts'
import type { ApiRule } from './model.ts'
import { shapeOf } from './paths.ts'

/**
 * What can be held apart from codes, each named in words so that a refusal can quote it.
 * A right maps to the wider right that includes it, if there is one.
 */
export type Rights = Map<string, string | undefined>

export function everyCallOf(app: string): string {
  return `every API call of ${app}`
}

export function callOf(app: string, { method, path }: ApiRule): string {
  return `the API call ${method} ${shapeOf(path)} of ${app}`
}

export function rightsOf(access: Access, grants: Grants): Rights {
  const rights: Rights = new Map()
  const add = (right: string, wider?: string): void => void rights.set(right, wider)
  const rules = apiRulesOf(access.model)

  for (const { key, app, page, apiRules } of grants.nodes.values()) {
    add(`the node ${key}`)
    if (app === null) continue
    if (page !== null) add(`the page ${page} of ${app}`)
    if (!rules.has(app)) add(everyCallOf(app))
    for (const rule of apiRules) add(callOf(app, rule), everyCallOf(app))
  }
  for (const role of grants.roles) {
    for (const key of role.assignableRoles) add(`the right to assign the role ${key}`)
    for (const app of role.grantableApps) add(`the right to grant the nodes of ${app}`)
  }
  return rights
}

export function includesRight(held: readonly Rights[], right: string, wider?: string): boolean {
  return held.some((rights) => rights.has(right) || (wider !== undefined && rights.has(wider)))
}
