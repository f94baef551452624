import { ancestorsOf, appOfPath, isAppName, MANIFEST_FILE, PROTOCOL } from '@portico/shared/access'
import type { Manifest } from '@portico/shared/access'
import { z } from 'zod'
import { Code, Icon, localText, Order, Title } from '../http/fields.ts'
import { Refusal } from '../http/Refusal.ts'
import { PathPattern } from '../menus/schemas.ts'
import type { Files } from './readFolder.ts'

const Key = z.string().regex(/^[A-Za-z][\w-]{0,63}$/, 'Use letters, digits, “_” or “-”.')
const named = { key: Key, title: Title }
const placed = { ...named, parent: Key.optional(), icon: Icon.optional(), order: Order }

// Unknown fields are dropped, so a manifest has no way to set `everyone`.
const Shape: z.ZodType<Manifest> = z.object({
  protocol: z.literal(PROTOCOL, `This portal speaks protocol ${PROTOCOL}.`),
  name: z.string().refine(isAppName, 'Use 2 to 32 of a-z, 0-9 and “-”, and no reserved name.'),
  version: z.string().regex(/^[A-Za-z0-9][\w.+-]{0,63}$/, 'Use letters, digits and . _ + -'),
  entry: z.string(),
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
export function readManifest(files: Files): Manifest {
  const { data, error } = Shape.safeParse(parse(files.get(MANIFEST_FILE)))
  if (error) refuse(error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`))
  const faults = [...faultsOf(data, files)]
  return faults.length > 0 ? refuse(faults) : data
}

function parse(content: Buffer | undefined): unknown {
  if (!content) throw new Refusal(400, `The build has no ${MANIFEST_FILE}.`)
  try {
    return JSON.parse(content.toString())
  } catch (error) {
    return refuse([String(error)])
  }
}

function refuse(faults: string[]): never {
  throw new Refusal(400, `${MANIFEST_FILE} is not valid. ${faults.join(' ')}`)
}

function* faultsOf(manifest: Manifest, files: Files): Generator<string> {
  const { name, entry, directories, pages, widgets } = manifest
  if (!files.has(entry)) yield `The entry ${entry} is not in the build.`

  const keys = new Set<string>()
  const actions = pages.flatMap((page) => page.actions.map(({ key }) => `${page.key}.${key}`))
  for (const key of [...[...directories, ...pages, ...widgets].map((d) => d.key), ...actions]) {
    if (keys.has(key)) yield `The key ${key} is used twice.`
    keys.add(key)
  }

  const parents = new Map([...directories, ...pages].map(({ key, parent }) => [key, parent]))
  for (const [key, parent] of parents) {
    if (parent && !parents.has(parent)) yield `The parent ${parent} of ${key} is not declared.`
    if (ancestorsOf(key, (at) => parents.get(at)).includes(key)) yield `${key} is inside itself.`
  }
  for (const { key, path } of pages) {
    if (appOfPath(path) !== name) yield `The path ${path} of ${key} is not under /${name}.`
  }
}
