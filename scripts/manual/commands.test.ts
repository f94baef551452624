import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Program } from '@portico/cli'
import { afterEach, expect, test, vi } from 'vitest'
import { root } from '../../program/launch/places.js'
import { createCommand } from '../../program/src/createCommand.ts'
import { COMMANDS, commandsIn, type Command } from './fixtures/commands.ts'
import { blocksOf, readPage, spansLike } from './fixtures/manual.ts'

/** The system's own, of which there is nothing to check. `curl` is sent by samples.test.ts. */
const OTHERS = ['cd', 'chmod', 'curl', 'export', 'journalctl', 'mkdir', 'nginx', 'systemctl']

const read = (file: string): string => readFileSync(join(root, file), 'utf8')
const manifestOf = (folder: string) => JSON.parse(read(join(folder, 'package.json')))
const leavesOf = (command: Program): Program[] =>
  command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command]
const nameOf = (command: Program): string =>
  command.parent?.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name()

/** The real command, which reads its arguments and then does nothing. */
function idleProgram(): Program {
  const program = createCommand()
  for (const command of leavesOf(program)) command.action(() => {})
  return program
}

const CHECKS: Record<string, (args: string[]) => void> = {
  portico(args) {
    vi.stubEnv('PORTICO_URL', 'https://portal.test').stubEnv('PORTICO_TOKEN', 'token')
    idleProgram().parse(args, { from: 'user' })
  },
  npm([verb, ...rest]) {
    const { name, version, scripts } = manifestOf('.')
    if (verb === 'install' || verb === 'pack') {
      for (const file of rest.filter((word) => word.endsWith('.tgz'))) {
        const served = file.split('/_/packages/')[1]
        if (served) expect(read('server/src/portal/packages/routes.ts')).toContain(`'${served}'`)
        else expect(file).toContain(`/${name}-${version}.tgz`)
      }
      return
    }
    if (verb === 'explore') {
      const [dependency, , , , script] = rest
      return expect(manifestOf(`node_modules/${dependency}`).scripts).toHaveProperty(script)
    }
    const [script, ...args] = (verb === 'run' ? rest : [verb, ...rest]).filter((w) => w !== '--')
    const inApp = manifestOf('cli/template').scripts
    expect(Object.keys({ ...scripts, ...inApp })).toContain(script)
    if (inApp[script]?.startsWith('portico '))
      CHECKS.portico([inApp[script].split(' ')[1], ...args])
  },
  node([file]) {
    const written = blocksOf('ts').some(({ name }) => name === file)
    expect(written || existsSync(join(root, file)), file).toBe(true)
  },
  cp([from]) {
    // From the reader's own old front end.
    if (from === '--parents') return
    const file = from.replace('node_modules/portico/', '')
    expect(manifestOf('.').files).toContain(file.split('/')[0])
    expect(existsSync(join(root, file)), file).toBe(true)
  },
}

afterEach(() => vi.unstubAllEnvs())

const inline = spansLike(/^(npm|node) /).flatMap(({ text, at }) => commandsIn(text, at))
const checked = [...COMMANDS, ...inline].filter(({ program }) => !OTHERS.includes(program))

test.each(checked)('$at: $program $args', ({ program, args }: Command) => {
  expect(Object.keys(CHECKS)).toContain(program)
  CHECKS[program](args)
})

test('the commands and flags in running text are real', () => {
  const commands = leavesOf(idleProgram())
  for (const { at, text } of spansLike(/^portico [a-z]/)) {
    const command = commands.find((each) => `${text} `.startsWith(`portico ${nameOf(each)} `))
    const flags = command?.options.map(({ long }) => long)
    expect
      .soft(flags, `${at}: ${text}`)
      .toEqual(expect.arrayContaining(text.match(/--[\w-]+/g) ?? []))
  }
})

test('the reference has every command and flag, and no other', () => {
  const commands = leavesOf(idleProgram())
  const { rows, spans } = readPage('docs/reference/running.md')
  const listed = rows.flatMap(([usage]) => /(?<=^`)[a-z][a-z -]*(?=`$| [<[])/.exec(usage) ?? [])
  expect(listed.sort()).toEqual(commands.map(nameOf).sort())

  const flags = commands.flatMap(({ options }) => options.map(({ long }) => long))
  expect(new Set(spans.join(' ').match(/--[\w-]+/g))).toEqual(new Set(flags))
})
