import { InvalidArgumentError, Option, type Command } from 'commander'

export interface PortalOptions {
  portal: string
  token: string
  json?: boolean
}

export function parseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url.href.replace(/\/$/, '')
  throw new InvalidArgumentError('Use a URL that begins with http:// or https://.')
}

export function portalOption(description: string): Option {
  const parseOrigin = (text: string): string => new URL(parseUrl(text)).origin
  return new Option('--portal <url>', description).argParser(parseOrigin)
}

/** Adds the options of a command that calls a portal with a token. */
export function withPortal(command: Command, token: string): Command {
  return command
    .addOption(portalOption('the portal').env('PORTICO_URL'))
    .addOption(new Option('--token <token>', token).env('PORTICO_TOKEN'))
    .hook('preAction', () => {
      const given = command.opts<Partial<PortalOptions>>()
      if (!given.portal) command.error('Name the portal with --portal or PORTICO_URL.')
      if (!given.token?.trim()) command.error(`Set PORTICO_TOKEN or --token to ${token}.`)
      // `fetch` would refuse it too, and quote the token in the log.
      if (!/^\s*[!-~]+\s*$/.test(given.token ?? '')) {
        command.error('The token has a space or an odd character in it. Copy it again.')
      }
    })
}
