import type { Manifest, Release } from '@portico/shared/contract'
import { selectReleases } from '../../access/model/loadReleases.ts'
import type { App } from '../../access/model/schemas.ts'
import type { Database } from '../../platform/database/tables.ts'
import type { Encoding } from '../../platform/http/encodings.ts'
import type { Language } from '../../platform/i18n/language.ts'
import { wordStored } from '../../platform/i18n/storedPhrases.ts'
import { replacedBy } from '../registry/checkClaims.ts'
import type { EncodedFile } from './encodeFiles.ts'

/** Newest first. */
export async function findReleases(db: Database, app: App, language: Language): Promise<Release[]> {
  const rows = await selectReleases(db, app.name)
    .select([
      'version',
      'manifest',
      'createdAt',
      'publishedBy',
      'publisherPhrase',
      'files',
      'bytes',
    ])
    .select(({ selectFrom }) =>
      selectFrom('loadFailures')
        .select(({ fn }) => fn.sum('count').as('sum'))
        .whereRef('loadFailures.app', '=', 'releases.app')
        .whereRef('loadFailures.version', '=', 'releases.version')
        .as('failures'),
    )
    .orderBy('createdAt', 'desc')
    .execute()
  const counts = await db
    .selectFrom('releaseCounts')
    .selectAll()
    .where('app', '=', app.name)
    .execute()
  return rows.map(({ manifest, failures, publisherPhrase, ...row }) => {
    const declared: Manifest = JSON.parse(manifest)
    const { opens = 0, errors = 0 } = counts.find(({ version }) => version === row.version) ?? {}
    return {
      ...row,
      ...standingOf(app, row.version),
      publishedByText: wordStored(publisherPhrase, row.publishedBy, language),
      format: declared.format ?? 'module',
      failures: Number(failures),
      opens,
      errors,
      replaces: replacedBy(declared),
    }
  })
}

/** In the smallest of these encodings that it has. */
export function findFile(
  db: Database,
  file: { app: string; version: string; path: string },
  encodings: Encoding[] = ['identity'],
): Promise<EncodedFile | undefined> {
  return (
    db
      .selectFrom('releaseFiles')
      .select(['path', 'encoding', 'content'])
      .where((eb) => eb.and(file))
      .where('encoding', 'in', encodings)
      // By luck of the alphabet, this is also the order of their sizes.
      .orderBy('encoding')
      .limit(1)
      .executeTakeFirst()
  )
}

export function standingOf(
  app: Pick<App, 'version' | 'staged'>,
  version: string,
): Pick<Release, 'state' | 'rollout'> {
  if (app.staged?.version !== version) {
    return { state: app.version === version ? 'live' : 'stored', rollout: null }
  }
  return { state: 'rollout', rollout: { roles: app.staged.roles, percent: app.staged.percent } }
}
