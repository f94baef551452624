import { InvalidArgumentError, type Command } from 'commander'

export interface Audience {
  roles?: string[]
  percent?: number
}

/** Adds the options that give a release to some users ahead of the rest. */
export function withAudience(command: Command): Command {
  return command
    .option('--roles <keys>', 'only to the members of these roles, separated by commas', parseRoles)
    .option('--percent <number>', 'only to this share of users, always the same ones', parsePercent)
}

// An empty variable in a script must not turn a trial into a release for everyone.
function parseRoles(text: string, earlier: string[] = []): string[] {
  const keys = text.match(/[^\s,]+/g)
  if (!keys) throw new InvalidArgumentError('Name at least one role.')
  return [...earlier, ...keys]
}

function parsePercent(text: string): number {
  if (/^([1-9]\d?|100)$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Use a whole number from 1 to 100.')
}
