import type { Manifest, ReleaseReport } from '@portico/shared/contract'
import { Option, type Command } from 'commander'
import { fetchFromPortal, jsonOf } from '../portal/callPortal.ts'
import { withPortal, type PortalOptions } from '../portal/options.ts'
import { Failure } from '../terminal/Failure.ts'
import { print } from '../terminal/print.ts'
import { RELEASE_TOKEN } from './addReleases.ts'
import { withAudience, type Audience } from './audience.ts'
import { describeMove, describeReport, describeSize } from './describe.ts'
import { packBuild, type BuildOptions } from './packBuild.ts'

const CHUNK_BYTES = 64 * 1024

type Options = PortalOptions & Audience & BuildOptions & { hold?: boolean }

export function addPublish(program: Command): void {
  withAudience(withPortal(program.command('publish'), RELEASE_TOKEN))
    .description('upload a build, and make it live')
    .argument('[folder]', 'the build', 'dist')
    .addOption(new Option('--hold', 'only store it, for `promote`').conflicts(['roles', 'percent']))
    .optionsGroup('For a site or a classic qiankun app, whose build has no portico.json:')
    .addOption(new Option('--site', 'publish any single-page app as it is').conflicts('classic'))
    .option('--classic', 'publish the folder as a classic app')
    .option('--app <name>', "the app's name")
    .option('--version <version>', "default: package.json's, and a hash of the build")
    .option('--title <title>', 'its title in the menu (default: the name)')
    .option('--entry <file>', 'its HTML entry (default: index.html)')
    .option('--open <file>', 'its pages that need no sign-in, as JSON')
    .optionsGroup('Options:')
    .action(async (folder: string, options: Options) => {
      const { manifest, archive } = await packBuild(folder, options)
      const { roles, percent, hold } = options
      const given = Object.entries({ roles, percent, hold }).filter(([, value]) => value)
      const query = new URLSearchParams()
      for (const [name, value] of given) query.set(name, String(value))

      const path = `/api/system/apps/${encodeURIComponent(manifest.name)}/releases?${query}`
      const response = await fetchFromPortal(options, path, {
        method: 'POST',
        headers: { 'content-type': 'application/gzip', 'content-length': String(archive.length) },
        body: withProgress(archive, `Uploading ${manifest.name} ${manifest.version}`),
        duplex: 'half',
      }).catch((error) => sayWhatAdminsDo(error, manifest))
      const report = await jsonOf<ReleaseReport>(response)
      const lines = describeReport(report)
      if (report.routes) lines.push(...describeMove(report))
      else if (report.added.pages.length + report.added.codes.length > 0) {
        lines.push('What is new is granted to nobody. An admin grants it under Roles.')
      }
      if (manifest.openPages) {
        lines.push('Visitors get only the open pages and calls that an admin approves under Apps.')
      }
      print(options, report, lines)
      for (const warning of report.warnings ?? []) console.error(`Warning: ${warning}`)
    })
}

function sayWhatAdminsDo(error: unknown, { backend }: Manifest): never {
  if (!(error instanceof Failure)) throw error
  const { status, errors } = error.details
  const mark = backend ? ', and marks it as using the back end' : ''
  const isUnmarked = errors?.some(({ field }) => field === 'backend')
  const advice = isUnmarked
    ? 'That is under System → Apps. Then publish again.'
    : status === 404 && `An admin adds an app under System → Apps${mark}.`
  throw advice ? new Failure(`${error.message} ${advice}`, { status }) : error
}

/** Yields `content`, and reports on stderr: in place on a terminal, and by the quarter in a log. */
async function* withProgress(content: Buffer, label: string): AsyncGenerator<Uint8Array> {
  const { stderr } = process
  const step = stderr.isTTY ? 1 : 25
  let shown = 0
  for (let start = 0; start < content.length; start += CHUNK_BYTES) {
    const end = Math.min(start + CHUNK_BYTES, content.length)
    const percent = Math.floor((100 * end) / content.length / step) * step
    if (percent > shown) {
      const ending = stderr.isTTY && percent < 100 ? '\r' : '\n'
      stderr.write(`${label}: ${percent}% of ${describeSize(content.length)}${ending}`)
      shown = percent
    }
    yield content.subarray(start, end)
  }
}
