import { print, type Program } from '@portico/cli'

export function addRecover(program: Program): void {
  program
    .command('recover')
    .argument('<username>')
    .description('let a locked-out user in again, with a one-time password and no second factor')
    .option('--admin', 'also give them the admin role')
    .action(async (username: string, options: { admin?: boolean; json?: boolean }) => {
      const { readSettings, recoverUser } = await import('@portico/server')
      const password = await recoverUser(readSettings(process.env), username, options)
      const lines = [`${username} can sign in once, within 3 days, with this password:`, password]
      print(options, { username, password }, lines)
    })
}
