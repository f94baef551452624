import type { Release, ReleaseReport } from '@portico/shared/contract'

export function describeSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

function describeState({ state, rollout }: Pick<Release, 'state' | 'rollout'>): string {
  if (!rollout) return state
  const share = rollout.percent > 0 ? [`${rollout.percent}% of users`] : []
  return `rolled out to ${[...rollout.roles, ...share].join(', ')}`
}

export function describeReport(report: ReleaseReport): string[] {
  const { app, version, previous, added, removed, affectedRoles } = report
  const lists = {
    'Added pages': added.pages,
    'Added codes': added.codes,
    'Removed pages': removed.pages,
    'Removed codes': removed.codes,
    'Roles that lose something': affectedRoles,
  }
  const changes = Object.entries(lists)
    .filter(([, items]) => items.length > 0)
    .map(([label, items]) => `  ${label}: ${items.join(', ')}`)
  const compared = previous && changes.length > 0 ? ` Compared with ${previous}:` : ''
  const standing = version ? `${version} is ${describeState(report)}` : 'has no live release'
  return [`${app} ${standing}.${compared}`, ...changes]
}

export function describeReleases(releases: Release[]): string[] {
  if (releases.length === 0) return ['There is no release yet.']
  const header = ['VERSION', 'STATE', 'PUBLISHED', 'BY', 'SIZE', 'LOAD FAILURES']
  const rows = releases.map((release) => [
    release.version,
    describeState(release),
    release.createdAt.replace(/\.\d+Z$/, 'Z'),
    release.publishedBy ?? 'the server',
    describeSize(release.bytes),
    String(release.failures),
  ])
  const table = [header, ...rows]
  const widthOf = (column: number) => Math.max(...table.map((row) => row[column]?.length ?? 0))
  return table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join('  ')
      .trimEnd(),
  )
}
