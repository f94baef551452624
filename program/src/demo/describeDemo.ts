import type { Demo } from './startDemo.ts'

export function describeDemo({
  url,
  password,
  accounts,
  backendAccounts,
}: Pick<Demo, 'url' | 'password' | 'accounts' | 'backendAccounts'>): string {
  const lists = backendAccounts
    ? [
        `The accounts of the depot, an old system with a back end of its own:\n${list(backendAccounts)}`,
        `The portal's, under "Use a portal account":\n${list(accounts)}`,
      ]
    : [list(accounts)]
  return `\n${[`Portico is running at ${url}`, ...lists, `Password: ${password}`].join('\n\n')}\n`
}

function list(accounts: Demo['accounts']): string {
  return accounts
    .map(({ username, description }) => `  ${username.padEnd(9)}${description}`)
    .join('\n')
}
