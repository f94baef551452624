import { shallowRef } from 'vue'
import { ADMIN_ROLE, holdsCode } from '../access/index.ts'
import type { PermissionSnapshot } from '../host/protocol.ts'

interface State {
  json: string
  snapshot: PermissionSnapshot
  codes: ReadonlySet<string>
  roles: ReadonlySet<string>
}

function serialize({ user, roles, permissions }: PermissionSnapshot): string {
  return JSON.stringify({ user, roles, permissions })
}

/** A frozen copy, so that neither the sender nor any reader can change it afterwards. */
function stateOf(json: string): State {
  const snapshot: PermissionSnapshot = JSON.parse(json, (_, value: unknown) => Object.freeze(value))
  return { json, snapshot, codes: new Set(snapshot.permissions), roles: new Set(snapshot.roles) }
}

// Not a pinia store: every app has its own pinia, and all must see the same grants.
const state = shallowRef(stateOf(serialize({ user: null, roles: [], permissions: [] })))

/** The shell and each mounted app pass on every change, so equal data must not render again. */
export function setPermissions(snapshot: PermissionSnapshot): void {
  const json = serialize(snapshot)
  if (json !== state.value.json) state.value = stateOf(json)
}

export function currentPermissions(): PermissionSnapshot {
  return state.value.snapshot
}

export function userHoldsCode(code: string): boolean {
  return holdsCode(state.value.codes, code)
}

export function userHoldsRole(role: string): boolean {
  return state.value.roles.has(role) || state.value.roles.has(ADMIN_ROLE)
}
