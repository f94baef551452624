/** Keeps apart what apps do to one document. It is not in the packed package. */
export { importOwned } from './own.ts'
export { FROM_ROOT, splitSelectors } from './selectors.ts'
