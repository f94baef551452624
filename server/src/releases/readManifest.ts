import { ancestorsOf, appOfPath, MANIFEST_FILE, PROTOCOL } from '@portico/shared/access'
import { APP_FORMATS, type Manifest } from '@portico/shared/access'
import semver from 'semver'
import { z } from 'zod'
import { Code, Icon, localText, Order, Title } from '../http/fields.ts'
import { Refusal } from '../http/Refusal.ts'
import { MAX_DEPTH } from '../menus/checkTree.ts'
import { PathPattern } from '../menus/schemas.ts'
import { AppName } from '../apps/schemas.ts'

const MAX_BYTES = 1024 * 1024
const MAX_FAULTS = 20

const Key = z.string().regex(/^[A-Za-z][\w-]{0,63}$/, 'Use letters, digits, “_” or “-”.')
const Range = z.string().max(200).refine(semver.validRange, 'Use a range such as ^3.5.0.')
const named = { key: Key, title: Title }
const placed = { ...named, parent: Key.optional(), icon: Icon.optional(), order: Order }

// Unknown fields are dropped, so a manifest has no way to set `everyone`.
const Shape: z.ZodType<Manifest> = z.object({
  protocol: z.literal(PROTOCOL, `This portal speaks protocol ${PROTOCOL}.`),
  name: AppName,
  version: z.string().regex(/^[A-Za-z0-9][\w.+-]{0,63}$/, 'Use letters, digits and . _ + -'),
  format: z.enum(APP_FORMATS).optional(),
  entry: z.string().max(2000),
  requires: z.record(z.string(), Range).optional(),
  title: Title,
  description: localText(500).optional(),
  icon: Icon.optional(),
  directories: z.array(z.object(placed)),
  pages: z.array(
    z.object({
      ...placed,
      path: PathPattern,
      code: Code.optional(),
      hidden: z.boolean(),
      keepAlive: z.boolean(),
      bare: z.boolean(),
      actions: z.array(z.object({ ...named, code: Code })),
    }),
  ),
  widgets: z.array(z.object({ ...named, code: Code.optional(), order: Order })),
})

/** A build's manifest, checked as far as it can be without the portal's own state. */
export function readManifest(content: Buffer | undefined): Manifest {
  const { data, error } = Shape.safeParse(parse(content))
  if (error) refuse(error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`))
  const faults = [...faultsOf(data)]
  return faults.length > 0 ? refuse(faults) : data
}

function parse(content: Buffer | undefined): unknown {
  if (!content) throw new Refusal(400, `The build has no ${MANIFEST_FILE} at its root.`)
  if (content.length > MAX_BYTES) refuse(['It is larger than 1 MB.'])
  try {
    return JSON.parse(content.toString())
  } catch (error) {
    return refuse([String(error)])
  }
}

function refuse(faults: string[]): never {
  throw new Refusal(400, `${MANIFEST_FILE} is not valid. ${faults.slice(0, MAX_FAULTS).join(' ')}`)
}

function* faultsOf(manifest: Manifest): Generator<string> {
  const { name, format, entry, directories, pages, widgets } = manifest
  if (format === 'classic' && widgets.length > 0) yield 'A classic app cannot have widgets.'
  if ((format === 'classic') !== /\.html?$/.test(entry)) {
    yield `The entry is ${entry}. It is an HTML file if the format is "classic", and only then.`
  }

  const keys = new Set<string>()
  const actions = pages.flatMap((page) => page.actions.map(({ key }) => `${page.key}.${key}`))
  for (const key of [...[...directories, ...pages, ...widgets].map((d) => d.key), ...actions]) {
    if (keys.has(key)) yield `The key ${key} is used twice.`
    keys.add(key)
  }

  const parents = new Map([...directories, ...pages].map(({ key, parent }) => [key, parent]))
  for (const [key, parent] of parents) {
    if (parent && !parents.has(parent)) yield `The parent ${parent} of ${key} is not declared.`
    const ancestors = ancestorsOf(key, (at) => parents.get(at))
    if (ancestors.includes(key)) yield `${key} is inside itself.`
    if (ancestors.length < MAX_DEPTH) continue
    // To go on would walk one long chain again for each of its links.
    yield `${key} lies more than ${MAX_DEPTH} levels deep.`
    break
  }
  for (const { key, path } of pages) {
    if (appOfPath(path) !== name) yield `The path ${path} of ${key} is not under /${name}.`
  }
}
