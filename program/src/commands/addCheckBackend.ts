import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { print, type Program } from '@portico/cli'
import type { CheckedStep } from '@portico/server'
import { openQuestions, type Questions } from '../process/openQuestions.ts'

interface Options {
  settings?: string
  call?: string
  json?: boolean
}

export function addCheckBackend(program: Program): void {
  program
    .command('check-backend')
    .argument(
      '<username>',
      'a user of the back end, whose password it asks for or reads from stdin',
    )
    .description('try the connector on the running back end, and say which step fails')
    .option('--call <path>', 'a path there that this user may GET, to try with the credential')
    .option('--settings <file>', 'the portal’s settings; by default /etc/portico.env, if it exists')
    .action(async (username: string, options: Options) => {
      // The other commands start faster without the server.
      const { checkBackend, readSettings } = await import('@portico/server')
      const { loadSettings } = await import('./loadSettings.ts')
      // A connector that is on trial is not yet in the service's file.
      const isOnTrial = process.env['PORTICO_BACKEND'] && options.settings === undefined
      const settings = isOnTrial ? readSettings(process.env) : loadSettings(options.settings)

      const questions = openQuestions()
      const steps: CheckedStep[] = []
      const checks = checkBackend(settings, {
        username,
        call: options.call,
        askPassword: () => questions.ask(`Password of ${username}`, { secret: true }),
        solve: (image) => askAbout(image, questions),
      })
      try {
        for await (const checked of checks) {
          const { step, outcome, detail } = checked
          if (outcome === 'failed') throw new Error(`The step “${step}” failed. ${detail}`)
          console.error(`${outcome.padEnd(8)} ${step.padEnd(9)} ${detail}`)
          steps.push(checked)
        }
      } finally {
        questions.close()
      }
      print(options, { steps }, ['The connector works.'])
    })
}

async function askAbout(image: string, questions: Questions): Promise<string> {
  const [, type = '', base64 = ''] = /^data:image\/(\w+)[^,]*,(.*)$/s.exec(image) ?? []
  const folder = await mkdtemp(join(tmpdir(), 'portico-'))
  try {
    const file = join(folder, `captcha.${type}`)
    await writeFile(file, base64, 'base64')
    return await questions.ask(`Answer to the captcha in ${file}`)
  } finally {
    await rm(folder, { recursive: true })
  }
}
