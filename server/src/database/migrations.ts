import { createActivationTable } from '../activation/table.ts'
import { createApiTokenTable } from '../apiTokens/table.ts'
import { createAuditTable } from '../audit/table.ts'
import { createDeployTokens } from '../deployTokens/table.ts'
import { createLoadFailures } from '../releases/failures/table.ts'
import { createSignInTables } from '../signIn/table.ts'
import { createTables, type ColumnTypes } from './createTables.ts'

/** `never`, so that each may see the tables as they were in its day. */
export type Migration = (tx: never, types: ColumnTypes) => Promise<void>

/** They run in the order of their names. One that has shipped must never change. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-create-tables': createTables,
  '002-audit': createAuditTable,
  '003-api-tokens': createApiTokenTable,
  '004-activations': createActivationTable,
  '010-deploy-tokens': createDeployTokens,
  '011-load-failures': createLoadFailures,
  '030-sign-in': createSignInTables,
}
