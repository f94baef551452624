import type { Command } from 'commander'
import { print } from '../terminal/print.ts'

const HELP = `
A field is name[:type][:option]…
  types    text (the default), longtext, number, integer, boolean, date, datetime,
           enum=a,b, user, department
  options  required, readonly, min=<n>, max=<n>, label=<text>

Examples:
  portico generate suppliers name:required:max=100 status:enum=trial,approved
  portico generate suppliers --from http://127.0.0.1:3000/openapi.json buyerId:user`

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('add a list page and an editor to this app, with their codes, a mock and a test')
    .argument('<resource>', 'its path in the service, such as suppliers or /v1/suppliers')
    .argument('[fields...]', "its fields, or with --from, changes to the document's")
    .option('--from <document>', "the service's OpenAPI document: a file or a URL")
    .option('--name <name>', 'what to call it in the app (default: the end of its path)')
    .option('--dry-run', 'say what would be written and left out, and write nothing')
    .addHelpText('after', HELP)
    .action(async (resource: string, fields: string[], options) => {
      const { generate } = await import('./generate.ts')
      const result = await generate(process.cwd(), { ...options, resource, fields })
      const { created, changed, notes, url, codes } = result
      print(options, result, [
        ...created.map((file) => `+ ${file}`),
        ...changed.map((file) => `~ ${file}`),
        ...(notes.length > 0 ? ['', ...notes] : []),
        '',
        `Its codes are ${codes.join(', ')}.`,
        options.dryRun ? 'Nothing was written.' : `Run \`npm run dev\`, and open ${url}.`,
      ])
    })
}
