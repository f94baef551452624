// Checks the public surface against every release and its snapshot. `--update` accepts additions.
import { parseArgs } from 'node:util'
import { releasedVersions } from '../server/src/compatibility/released.ts'
import { readSurface } from './compatibility/readSurface.ts'
import { loadRecords, requireNoBreaks, saveRecords, SNAPSHOT } from './compatibility/records.ts'

try {
  const { values } = parseArgs({ options: { update: { type: 'boolean' } } })
  const today = await readSurface()
  const versions = releasedVersions()
  requireNoBreaks(today, versions)
  if (values.update) saveRecords(SNAPSHOT, today)

  const snapshot = loadRecords(SNAPSHOT)
  const changed = [...today.keys()].filter((name) => today.get(name) !== snapshot.get(name))
  if (changed.length > 0) {
    throw new Error(
      `The public surface differs from its snapshot in ${changed.join(', ')}. ` +
        'Run `npm run surface -- --update`, and read the difference before you commit it.',
    )
  }
  console.log(`The public surface matches its snapshot, and keeps all of ${versions.join(', ')}.`)
  process.exit(0)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
}
