// The rules of access.
// Not in the packed package, and free to change: what apps need of it, the other entries export.
export {
  apiRulesOf,
  closedCallsOf,
  isAmongCalls,
  mayCall,
  nameOfCall,
  strandedRulesOf,
  visitorMayCall,
  type NodeRule,
} from './apiRules.ts'
export {
  movesOf,
  movesOfRelease,
  movesToHeld,
  withBackend,
  type BackendAnswer,
  type BackendEntry,
} from './backend.ts'
export { compileAccess, type Access, type Grants } from './compileAccess.ts'
export { differing } from './differing.ts'
export { escalationSteps, findEscalation, findUnheld, NOBODY, whoMayGain } from './escalation.ts'
export type { AccessWrite } from './escalation.ts'
export { explainCode, explainNodes, type Explanation } from './explain.ts'
export type { HolderChange } from './gains.ts'
export { permissionsOf, scopeOfCode } from './holding.ts'
export { impactOf, type RoleImpact } from './impactOf.ts'
export { byOwner, importedFor } from './importedFor.ts'
export { LOSS_KINDS, lossesOf, type Loss, type Peers } from './lossesOf.ts'
export { menuTreeOf } from './menuTree.ts'
export { API_METHODS, BLANK_SETTINGS, NODE_TYPES, SETTING_NAMES } from './model.ts'
export type {
  AccessModel,
  AccessNode,
  AccessRole,
  ApiRule,
  Holder,
  NodeSettings,
  NodeType,
} from './model.ts'
export { byCode, byKey, derive, indexOf } from './nodeTree.ts'
export { closedPathsOf, nodesAt, pageAccessOf } from './pageAccess.ts'
export { remembered } from './remembered.ts'
export type { Excess } from './rights.ts'
export { ALL_ROWS, isInScope, NO_ROWS, SCOPE_KINDS, unionOf } from './scopes.ts'
export type { ScopedRow, ScopeKind } from './scopes.ts'
export { findLiftedFactor } from './secondFactor.ts'
export type { Steps } from './steps.ts'
export { ancestorsOf, childrenBy } from './trees.ts'
