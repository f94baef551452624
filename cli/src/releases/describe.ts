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
  const { app, version, previous, added, removed, affectedRoles, routes, closedCalls } = report
  // A marked app's codes are the back end's, so a release neither adds nor removes any.
  const lists = {
    'Added pages': added.pages,
    'Added codes': routes ? [] : added.codes,
    'Removed pages': removed.pages,
    'Removed codes': routes ? [] : removed.codes,
    'Roles that lose something': affectedRoles,
    'Takes over from the old front end': routes?.taken ?? [],
    'Gives back to the old front end': routes?.returned ?? [],
  }
  const changes = Object.entries(lists)
    .filter(([, items]) => items.length > 0)
    .map(([label, items]) => `  ${label}: ${items.join(', ')}`)
  const compared = previous && changes.length > 0 ? ` Compared with ${previous}:` : ''
  const standing = version ? `${version} is ${describeState(report)}` : 'has no live release'
  const closed = closedCalls
    ? [
        `Warning: with this release nobody may call ${closedCalls.join(', ')}.`,
        '  Their API rules are on nodes that it does not have, as when a code changes.',
        '  Ask an admin to give the rules to its nodes, under Menus.',
      ]
    : []
  return [`${app} ${standing}.${compared}`, ...changes, ...closed]
}

/** What a marked app's team may do next. */
export function describeMove(report: ReleaseReport): string[] {
  const { app, state, version, previous, added, routes } = report
  const taken = routes?.taken.length ?? 0
  const first = taken > 0 ? 'gives its pages back to the old front end' : 'takes it away again'
  const back = previous ? `goes back to ${previous}` : first
  const next = {
    stored: `Nobody gets it before \`portico promote ${version}\`.`,
    rollout: `Nothing changes for the others before \`portico promote ${version}\`. \`portico rollback\` ends the rollout.`,
    live: `\`portico rollback\` ${back}.`,
  }
  // A site's one page covers whatever the menu lists.
  const isNew = added.pages.filter((path) => path !== `/${app}/*`).length > taken
  return [
    ...(taken > 0
      ? ['Its pages keep their menu entries and codes, which the back end grants.']
      : []),
    ...(isNew ? ['To list a page that replaces none, add its path to the back end’s menu.'] : []),
    next[state],
  ]
}

export function describeReleases(releases: Release[]): string[] {
  if (releases.length === 0) return ['There is no release yet.']
  const header = ['VERSION', 'STATE', 'PUBLISHED', 'BY', 'SIZE', 'LOAD FAILURES', 'OPENS', 'ERRORS']
  const rows = releases.map((release) => [
    release.version,
    describeState(release),
    release.createdAt.replace(/\.\d+Z$/, 'Z'),
    release.publishedBy ?? 'the server',
    describeSize(release.bytes),
    String(release.failures),
    String(release.opens ?? ''),
    String(release.errors ?? ''),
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
