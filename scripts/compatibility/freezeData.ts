import { execFileSync } from 'node:child_process'
import { cp, mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { backUp, restore } from '@portico/server'
import { MANIFEST_FILE } from '@portico/shared/contract'
import { create } from 'tar'
import { writeSample } from '../../server/src/compatibility/fixtures/writeSample.ts'
import { CREDENTIALS } from '../../server/src/operator/backup/backUp.ts'
import { openDatabase } from '../../server/src/platform/database/openDatabase.ts'
import { distOf } from '../build/buildChanged.ts'
import { findProgram } from '../programs/findProgram.ts'
import { startPostgres } from '../programs/startPostgres.ts'
import { SYSTEM_APP } from './readSurface.ts'

/** Writes a sample portal to `folder`: as a backup, and as each kind of database holds it. */
export async function freezeData(folder: string, scratch: string): Promise<void> {
  const sample = await writeSample(scratch, await consoleWithoutCode(scratch))
  const [dataDir, backup] = [join(scratch, 'data'), join(folder, 'portico.backup')]
  await mkdir(folder)
  await writeFile(join(folder, 'sample.json'), `${jsonOf(sample)}\n`)

  const counts = await backUp({ dataDir, databaseUrl: undefined }, backup)
  const empty = Object.keys(counts).filter((table) => counts[table] === 0 && table !== CREDENTIALS)
  if (empty.length > 0) {
    throw new Error(`The sample has no rows in ${empty.join(', ')}. Add some in writeSample.ts.`)
  }
  await create({ file: join(folder, 'sqlite.tgz'), cwd: dataDir, gzip: true, portable: true }, [
    '.',
  ])
  await writeFile(join(folder, 'postgres.sql.gz'), gzipSync(await dumpOf(backup, dataDir)))
}

/** Its nodes are what the data refers to, and its files would be most of the fixture. */
async function consoleWithoutCode(scratch: string): Promise<string> {
  const build = join(scratch, 'system')
  await cp(join(distOf(SYSTEM_APP), MANIFEST_FILE), join(build, MANIFEST_FILE))
  await writeFile(join(build, 'index.js'), 'export default {}\n')
  return build
}

async function dumpOf(backup: string, dataDir: string): Promise<string> {
  const { bin, env } = findProgram('postgresql')
  const server = await startPostgres({ durable: false })
  try {
    await restore({ dataDir, databaseUrl: server.url }, backup)
    await copyCredentials(dataDir, server.url)
    const flags = ['--inserts', '--no-owner', '--no-privileges']
    const dump = execFileSync(join(bin, 'pg_dump'), [...flags, server.url], {
      env,
      encoding: 'utf8',
    })
    // Without psql's commands and the name of the schema, it loads into the schema of any test.
    return dump
      .replace(/^(--|\\|SET |SELECT pg_catalog\.set_config).*\n/gm, '')
      .replace(/(?<=[ '(])public\./g, '')
  } finally {
    await server.close()
  }
}

/** A backup leaves them out. */
async function copyCredentials(dataDir: string, databaseUrl: string): Promise<void> {
  const from = await openDatabase({ dataDir, databaseUrl: undefined })
  const rows = await from
    .selectFrom(CREDENTIALS)
    .selectAll()
    .execute()
    .finally(() => from.destroy())
  const to = await openDatabase({ dataDir, databaseUrl })
  await to
    .insertInto(CREDENTIALS)
    .values(rows)
    .execute()
    .finally(() => to.destroy())
}

/** One record to a line. */
function jsonOf(value: unknown, indent = ''): string {
  const flat = JSON.stringify(value)
  if (typeof value !== 'object' || value === null || flat.length < 100) return flat
  const inner = `${indent}  `
  if (Array.isArray(value)) {
    return `[\n${value.map((item) => inner + JSON.stringify(item)).join(',\n')}\n${indent}]`
  }
  const members = Object.entries(value).map(
    ([key, member]) => `${inner}${JSON.stringify(key)}: ${jsonOf(member, inner)}`,
  )
  return `{\n${members.join(',\n')}\n${indent}}`
}
