/** Keeps apart what apps do to one document. It is not in the packed package. */
export { actor, onBehalfOf } from './callers.ts'
export { createOwner } from './createOwner.ts'
export { importOwned } from './own.ts'
export { resume, stop, type Owner } from './owner.ts'
export { FROM_ROOT, splitSelectors } from './selectors.ts'
