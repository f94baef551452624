export type { Scope, ScopedRow } from '../access/index.ts'
export type { Caller, CallerUser } from './caller.ts'
export { CallerError } from './CallerError.ts'
export { createVerifier, type Verifier, type VerifierOptions } from './createVerifier.ts'
