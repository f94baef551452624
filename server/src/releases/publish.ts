import { createHash } from 'node:crypto'
import { prefixOf, type Manifest } from '@portico/shared/access'
import type { Snapshot } from '../access/loadSnapshot.ts'
import { loadApps } from '../apps/loadApps.ts'
import { ownerOf } from '../apps/ownerOf.ts'
import { batchesOf } from '../database/batchesOf.ts'
import type { Database } from '../database/tables.ts'
import { Refusal } from '../http/Refusal.ts'
import type { Services } from '../http/Routes.ts'
import { checkTree } from '../menus/checkTree.ts'
import { declarationsOf } from '../menus/declarationsOf.ts'
import { declareNodes } from '../menus/declareNodes.ts'
import { loadNodes } from '../menus/loadNodes.ts'
import { encodeFiles } from './encodeFiles.ts'
import type { Files } from './readFolder.ts'
import { readManifest } from './readManifest.ts'

/** Stores a build and makes it the live release, or changes nothing. Repeating it is harmless. */
export async function publish({ db, access }: Services, files: Files): Promise<Manifest> {
  const manifest = readManifest(files)
  const { name: app, version } = manifest
  const digest = digestOf(files)
  const isLive = access.current().apps.get(app)?.version === version
  if ((await isStored(db, manifest, digest)) && isLive) return manifest
  // Outside the transaction, which would hold up every other write meanwhile.
  const encoded = await encodeFiles(files)

  await access.changeAsOperator(async ({ tx, before }) => {
    checkCodes(before, manifest)
    await tx
      .insertInto('apps')
      .values({ name: app, version, enabled: 1, prefixes: '[]' })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ version }))
      .execute()

    if (!(await isStored(tx, manifest, digest))) {
      const createdAt = new Date().toISOString()
      const release = { app, version, digest, manifest: JSON.stringify(manifest), createdAt }
      await tx.insertInto('releases').values(release).execute()
      for (const batch of batchesOf(encoded.map((file) => ({ app, version, ...file })))) {
        await tx.insertInto('releaseFiles').values(batch).execute()
      }
    }
    await declareNodes({ tx, before }, manifest)
    // New defaults can clash with an admin's edits.
    checkTree(await loadNodes(tx, await loadApps(tx)))
  })
  return manifest
}

function digestOf(files: Files): string {
  const hash = createHash('sha256')
  for (const [path, content] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`${path}\0${content.length}\0`).update(content)
  }
  return hash.digest('base64url')
}

/** Browsers keep a release's files for good, so a version never gets other content. */
async function isStored(db: Database, { name, version }: Manifest, digest: string) {
  const stored = await db
    .selectFrom('releases')
    .select('digest')
    .where((eb) => eb.and({ app: name, version }))
    .executeTakeFirst()
  if (stored && stored.digest !== digest) {
    throw new Refusal(409, `${name} ${version} is already published with other content.`)
  }
  return stored !== undefined
}

function checkCodes(snapshot: Snapshot, manifest: Manifest): void {
  const { name } = manifest
  const owner = ownerOf(snapshot, name) ?? name
  if (owner !== name) throw new Refusal(409, `The name ${name} is a prefix of the app ${owner}.`)
  for (const { code } of declarationsOf(manifest).map(({ settings }) => settings)) {
    if (code && prefixOf(code) !== name && ownerOf(snapshot, prefixOf(code)) !== name) {
      throw new Refusal(400, `The app ${name} does not own the prefix of the code ${code}.`)
    }
  }
}
