import { createTables } from './001-core.ts'
import { createSignInTables } from './002-sign-in.ts'
import { createActivationTable } from './003-activations.ts'
import { createApiTokenTable } from './004-api-tokens.ts'
import { createDeployTokens } from './005-deploy-tokens.ts'
import { createLoadFailures } from './006-load-failures.ts'
import { createAuditTable } from './007-audit.ts'
import { addApiTimeouts } from './008-api-timeouts.ts'
import { addPhrases } from './009-phrases.ts'
import { addAppOrigins } from './010-app-origins.ts'
import { addOpenPages } from './011-open-pages.ts'
import { addBackend } from './012-backend.ts'
import { createAppErrors } from './013-app-errors.ts'
import { createNotices } from './014-notices.ts'
import { createKeyedAdds } from './015-keyed-adds.ts'
import { createEndedLinks } from './016-ended-links.ts'
import { indexFormerNames } from './017-former-names.ts'
import { addAppTitles } from './018-app-titles.ts'
import { createAccessChanges } from './019-access-changes.ts'
import type { ColumnTypes } from './ColumnTypes.ts'

/** `never`, so that each may see the tables as they were in its day. */
export type Migration = (tx: never, types: ColumnTypes) => Promise<void>

/** They run in the order of their names. One that has shipped must never change. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-core': createTables,
  '002-sign-in': createSignInTables,
  '003-activations': createActivationTable,
  '004-api-tokens': createApiTokenTable,
  '005-deploy-tokens': createDeployTokens,
  '006-load-failures': createLoadFailures,
  '007-audit': createAuditTable,
  '008-api-timeouts': addApiTimeouts,
  '009-phrases': addPhrases,
  '010-app-origins': addAppOrigins,
  '011-open-pages': addOpenPages,
  '012-backend': addBackend,
  '013-app-errors': createAppErrors,
  '014-notices': createNotices,
  '015-keyed-adds': createKeyedAdds,
  '016-ended-links': createEndedLinks,
  '017-former-names': indexFormerNames,
  '018-app-titles': addAppTitles,
  '019-access-changes': createAccessChanges,
}
