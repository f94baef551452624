import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { z } from 'zod'
import { PathPattern } from '../../access/model/schemas.ts'
import { SetupError } from '../../platform/settings/SetupError.ts'
import type { Preset } from '../link/converse.ts'
import { jeecg } from './jeecg.ts'
import { DRUID, ruoyi } from './ruoyi.ts'
import { vhr } from './vhr.ts'

const PRESETS = new Map(
  Object.entries<Preset>({ ruoyi: { ...ruoyi, cookiesOnly: [DRUID] }, jeecg, vhr }),
)

/** What Node says below a `package.json` of that type, as `npm init` writes one. */
const TAKEN_FOR_COMMONJS = /Unexpected token 'export'|import statement outside a module/

const Step = z.custom((value) => typeof value === 'function', 'Expected a function')

const Shape = z.strictObject({
  captcha: Step.optional(),
  signIn: Step,
  headers: Step.optional(),
  read: Step,
  isExpired: Step.optional(),
  renew: Step.optional(),
  rotate: Step.optional(),
  signOut: Step,
  closed: z.array(PathPattern).min(1, 'List at least the route that signs in'),
  site: z
    .strictObject({
      apiPath: z.string(),
      css: z.string(),
      hashRouter: z.boolean(),
      ready: z.string(),
      storage: Step,
    })
    .partial()
    .optional(),
})

/** A preset, or the default export of a file. Node itself drops the types of one in TypeScript. */
export async function loadConnector(name: string): Promise<Preset> {
  const preset = PRESETS.get(name)
  if (preset) return preset

  const file = resolve(name)
  if (!existsSync(file)) {
    const presets = [...PRESETS.keys()].join(', ')
    throw new SetupError(
      `PORTICO_BACKEND: ${name} is no preset (${presets}), and ${file} is no file.`,
    )
  }
  const loaded = await import(/* @vite-ignore */ pathToFileURL(file).href).catch((cause: Error) => {
    const hint = TAKEN_FOR_COMMONJS.test(cause.message) ? '. End its name with .mts or .mjs.' : ''
    const reason = cause.message + hint
    throw new SetupError(`PORTICO_BACKEND: ${file} cannot be loaded. ${reason}`, { cause })
  })
  const { error } = Shape.safeParse(loaded.default)
  if (!error) return loaded.default
  const faults = z.prettifyError(error)
  throw new SetupError(`PORTICO_BACKEND: the default export of ${file} is no connector.\n${faults}`)
}
