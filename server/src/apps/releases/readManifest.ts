import { ancestorsOf } from '@portico/shared/access'
import {
  APP_FORMATS,
  appOfPath,
  MANIFEST_FILE,
  PROTOCOL,
  VERSION_PATTERN,
  type Manifest,
} from '@portico/shared/contract'
import semver from 'semver'
import { z } from 'zod'
import { PathPattern } from '../../access/model/schemas.ts'
import { MAX_DEPTH } from '../../organisation/menus/checkTree.ts'
import { about, listed, message, type Message, type Phrase } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { AnyCode, Icon, localText, Order, Title } from '../../platform/schemas/fields.ts'
import { hint, wordingOf } from '../../platform/schemas/issues.ts'
import { AppName, OpenPages } from '../registry/schemas.ts'

const MAX_BYTES = 1024 * 1024
const MAX_FAULTS = 20

const Key = z.string().regex(/^[A-Za-z][\w-]{0,63}$/, hint('manifest.badKey'))
const SLOT = /^(header|user-menu|[a-z][a-z\d-]{1,31}:[A-Za-z][\w-]{0,63})$/
const Slot = z.string().regex(SLOT, hint('manifest.badSlot'))
const Range = z.string().max(200).refine(semver.validRange, hint('manifest.badRange'))
const named = { key: Key, title: Title }
const placed = { ...named, parent: Key.optional(), icon: Icon.optional(), order: Order }

// Unknown fields are dropped, so a manifest has no way to set `everyone`.
export const ManifestShape: z.ZodType<Manifest> = z.object({
  protocol: z.literal(PROTOCOL, hint('manifest.protocol', { protocol: PROTOCOL })),
  name: AppName,
  version: z.string().regex(VERSION_PATTERN, hint('manifest.badVersion')),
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
      code: AnyCode.optional(),
      hidden: z.boolean(),
      keepAlive: z.boolean(),
      bare: z.boolean(),
      actions: z.array(z.object({ ...named, code: AnyCode })),
      replaces: PathPattern.optional(),
    }),
  ),
  widgets: z.array(
    z.object({ ...named, code: AnyCode.optional(), slot: Slot.optional(), order: Order }),
  ),
  openPages: OpenPages.optional(),
  backend: z.boolean().optional(),
})

/** A build's manifest, checked as far as it can be without the portal's own state. */
export function readManifest(content: Buffer | undefined): Manifest {
  const { data, error } = ManifestShape.safeParse(parse(content))
  if (error) refuse(error.issues.map((issue) => about(issue.path.join('.'), wordingOf(issue))))
  const faults = [...faultsOf(data)]
  return faults.length > 0 ? refuse(faults) : data
}

function parse(content: Buffer | undefined): unknown {
  if (!content) throw new Refusal(400, message('releases.noManifest', { file: MANIFEST_FILE }))
  if (content.length > MAX_BYTES) refuse([message('releases.largeManifest')])
  try {
    return JSON.parse(content.toString())
  } catch (error) {
    return refuse([String(error)])
  }
}

function refuse(faults: Phrase[]): never {
  throw new Refusal(
    400,
    message('releases.badManifest', {
      file: MANIFEST_FILE,
      faults: listed(faults.slice(0, MAX_FAULTS), 'sentences'),
    }),
  )
}

function* faultsOf(manifest: Manifest): Generator<Message> {
  const { name, format = 'module', entry, directories, pages, widgets } = manifest
  if (format !== 'module' && widgets.length > 0) yield message('releases.classicWidgets')
  if ((format !== 'module') !== /\.html?$/.test(entry)) {
    yield message('releases.wrongEntry', { entry })
  }

  const keys = new Set<string>()
  const actions = pages.flatMap((page) => page.actions.map(({ key }) => `${page.key}.${key}`))
  for (const key of [...[...directories, ...pages, ...widgets].map((d) => d.key), ...actions]) {
    if (keys.has(key)) yield message('releases.keyTwice', { key })
    keys.add(key)
  }

  const parents = new Map([...directories, ...pages].map(({ key, parent }) => [key, parent]))
  for (const [key, parent] of parents) {
    if (parent && !parents.has(parent)) yield message('releases.noParent', { parent, key })
    const ancestors = ancestorsOf(key, (at) => parents.get(at))
    if (ancestors.includes(key)) yield message('releases.cycle', { key })
    if (ancestors.length < MAX_DEPTH) continue
    // To go on would walk one long chain again for each of its links.
    yield message('releases.tooDeep', { key, max: MAX_DEPTH })
    break
  }
  for (const { key, path, replaces } of pages) {
    const lacking = path
      .match(/:\w+/g)
      ?.find((part) => replaces?.split('/').includes(part) === false)
    if (lacking) yield message('backend.noParameter', { key, parameter: lacking })
    if (appOfPath(path) !== name) yield message('releases.strayPath', { path, key, app: name })
  }
  for (const { path } of manifest.openPages ?? []) {
    if (appOfPath(path) !== name) yield message('openPages.strayPath', { path, app: name })
    else if (format === 'module' && !pages.some((page) => page.path === path)) {
      yield message('openPages.noPage', { path })
    }
  }
}
