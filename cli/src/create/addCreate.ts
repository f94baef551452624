import { readFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { isAppName, isPathPattern } from '@portico/shared/contract'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { fetchFromPortal } from '../portal/callPortal.ts'
import { portalOption } from '../portal/options.ts'
import { print } from '../terminal/print.ts'
import { createApp, type Kind } from './createApp.ts'

export function addCreate(program: Command, packagesDir: string | undefined): void {
  program
    .command('create')
    .description('write a new app, with a page, a gated action and a test')
    .argument('<name>', 'the name of the app, which begins its URLs and its codes')
    .argument('[folder]', 'an empty or new folder (default: the name)')
    .addOption(portalOption('take the template and the packages from this portal'))
    .option(
      '--replaces <route>',
      "take over this page of RuoYi's front end, such as /system/post",
      parseRoute,
    )
    .addOption(new Option('--react', 'write it in React, in place of Vue').conflicts('replaces'))
    .action(async (name: string, folder: string | undefined, options, command: Command) => {
      const { portal, replaces, react }: { portal?: string } & Kind = options
      if (!isAppName(name)) {
        command.error(
          `"${name}" cannot name an app. Use 2 to 32 of a-z, 0-9 and "-", starting with a letter, and none of the portal's own paths.`,
        )
      }

      async function readPackage(file: string): Promise<Buffer> {
        if (portal) {
          const response = await fetchFromPortal({ portal }, `/_/packages/${file}`)
          return Buffer.from(await response.arrayBuffer())
        }
        if (packagesDir) return readFile(join(packagesDir, file))
        return command.error('This installation has no packages to give. Add --portal <url>.')
      }

      const path = resolve(folder ?? name)
      await createApp(name, path, readPackage, { replaces, react })
      print(options, { name, folder: path }, [
        `Created ${name} in ${path}. Next:`,
        '',
        `  cd ${folder ?? name}`,
        '  npm install',
        `  npm run dev${portal ? ` -- --portal ${portal}` : ''}`,
        ...(replaces ? ['', 'README.md says what to copy from the old front end.'] : []),
      ])
    })
}

function parseRoute(text: string): string {
  if (isPathPattern(text) && !/[:*]/.test(text)) return text
  throw new InvalidArgumentError('Use the path of an entry in its menu, such as /system/post.')
}
