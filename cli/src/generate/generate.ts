import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isCode, prefixOf } from '@portico/shared/contract'
import { formatFile } from './app/format.ts'
import { ENTRY, MOCKS, openApp, type App } from './app/openApp.ts'
import { writeAll } from './app/writeAll.ts'
import { apiModule } from './code/apiModule.ts'
import { editorPage } from './code/editorPage.ts'
import { catalogueEntry, pageEntries, pageKeysOf } from './code/entries.ts'
import { listPage } from './code/listPage.ts'
import { mockModule } from './code/mockModule.ts'
import { planOf, type Plan, type Target } from './code/Plan.ts'
import { specModule } from './code/specModule.ts'
import { loadDocument } from './openapi/loadDocument.ts'
import { readResource } from './openapi/readResource.ts'
import { isChinese, namesOf, type Names } from './resource/names.ts'
import { isPicked, type Action, type Note, type Resource } from './resource/Resource.ts'
import { usualResource, withFields } from './resource/withFields.ts'

export interface Request {
  resource: string
  fields: string[]
  from?: string
  name?: string
  dryRun?: boolean
}

/** Adds a resource to the app in `root`. Nothing is written until all of it is ready. */
export async function generate(root: string, request: Request) {
  const app = openApp(root)
  const notes: string[] = []
  const note: Note = (text) => void notes.push(text)
  const resource = withFields(await resourceFor(request, note), request.fields)
  const plan = planOf(resource, targetOf(app, resource, request.name ?? resource.name, note))
  const { names, calls, codes } = plan
  checkRoom(root, app, plan)
  noteWhatIsLeft(app, plan, note)

  const files = {
    'api.ts': apiModule(plan),
    [`${names.One}List.vue`]: listPage(plan),
    ...((calls.add || calls.read) && { [`${names.One}Editor.vue`]: editorPage(plan) }),
    'mocks.ts': mockModule(plan),
    [`${names.many}.spec.ts`]: specModule(plan),
  }
  const created = new Map<string, string>()
  for (const [name, code] of Object.entries(files)) {
    created.set(`src/${names.path}/${name}`, await formatFile(name, code, app.entry.style))
  }
  const changed = new Map<string, string>()
  for (const { file, result } of await addTo(app, plan)) {
    ;(existsSync(join(root, file)) ? changed : created).set(file, result())
  }
  if (!request.dryRun) writeAll(root, created, changed)

  return {
    url: `/${app.name}/${names.path}`,
    codes: [
      ...new Set(Object.entries(codes).flatMap(([action, code]) => (action in calls ? code : []))),
    ],
    created: [...created.keys()],
    changed: [...changed.keys()],
    notes,
  }
}

async function resourceFor({ resource, fields, from }: Request, note: Note): Promise<Resource> {
  const path = `/${resource.replace(/^\/|\/$/g, '')}`
  if (from) return readResource(await loadDocument(from), path, note)
  if (!/^(\/[\w.~-]+)+$/.test(path)) {
    throw new Error(`"${resource}" is no path. Begin with the resource, such as suppliers.`)
  }
  if (fields.length === 0) {
    throw new Error(
      'List its fields, such as name:required, or name an OpenAPI document with --from.',
    )
  }
  return usualResource(path.slice(path.lastIndexOf('/') + 1), path)
}

function targetOf(app: App, resource: Resource, name: string, note: Note): Target {
  if (!/^[a-z][\w -]{0,39}$/i.test(name)) {
    throw new Error(`"${name}" cannot name pages and codes. Give --name a word such as suppliers.`)
  }
  const names = namesOf(name)
  const translated = app.catalogues.size > 0
  const labels = [resource.title ?? '', ...resource.fields.map(({ label }) => label)]
  const inChinese = translated
    ? app.catalogues.has('zh-CN') && !app.catalogues.has('en')
    : app.isTitledInChinese || labels.some(isChinese)
  return {
    app: app.name,
    names,
    codes: codesOf(app.name, names, resource, note),
    translated,
    language: inChinese ? 'zh' : 'en',
    successCode: app.successCode,
  }
}

function codesOf(
  app: string,
  names: Names,
  { calls }: Resource,
  note: Note,
): Record<Action, string> {
  function codeOf(action: Action, verb: string = action): string {
    const usual = `${app}:${names.code}:${verb}`
    const asked = calls[action]?.code ?? usual
    if (isCode(asked) && prefixOf(asked) === app) return asked
    note(`The service asks for ${asked}, which is no code of ${app}. Make it ask for ${usual}.`)
    return usual
  }
  return {
    list: codeOf('list'),
    read: codeOf('read', 'query'),
    add: codeOf('add'),
    edit: codeOf('edit'),
    delete: codeOf('delete'),
  }
}

function checkRoom(
  root: string,
  { entry, pages, keys, mocks, catalogues, successCode }: App,
  plan: Plan,
): void {
  const { names } = plan
  function refuse(taken: string): never {
    throw new Error(`${taken} already. Remove that, or choose another --name.`)
  }
  if (existsSync(join(root, 'src', names.path))) refuse(`There is a src/${names.path}`)
  for (const key of Object.values(pageKeysOf(plan))) {
    if (keys.includes(key)) refuse(`${ENTRY} has the key "${key}"`)
  }
  for (const page of entry.membersOf(pages.object).values()) {
    const path = entry.membersOf(page).get('path')
    if (
      path?.type === 'StringLiteral' &&
      new RegExp(`^/${names.path}(/new|/:\\w+)?$`).test(path.value)
    ) {
      refuse(`${ENTRY} has a page at ${path.value}`)
    }
  }
  for (const { source, object } of catalogues.values()) {
    if (source.membersOf(object).has(names.many))
      refuse(`${source.file} has texts under "${names.many}"`)
  }
  if (new RegExp(`\\b${names.one}Mocks\\b`).test(mocks.source.text))
    refuse(`${MOCKS} has ${names.one}Mocks`)

  if (plan.enveloped && successCode === undefined) {
    throw new Error(
      `The service wraps its replies as { code, msg, data }. Add \`api: { envelope: true }\` to defineApp in ${ENTRY}, which unwraps all of the app's calls, and run this again.`,
    )
  }
}

function noteWhatIsLeft({ otherLanguages }: App, plan: Plan, note: Note): void {
  const { fields, main, columns, names } = plan
  const unlisted = fields.filter(
    (field) => field.in.list && field !== main && !columns.includes(field),
  )
  if (unlisted.length > 0) {
    note(
      `The list has no column for ${unlisted.map(({ name }) => name).join(', ')}. It takes six, and no long text, user or department.`,
    )
  }
  for (const { name, kind, in: places } of fields) {
    const [, whose] = /(user|owner|dept|department)_?id$/i.exec(name) ?? []
    if (!whose || !/^(integer|number)$/.test(kind) || !(places.read || places.add)) continue
    const picker = /^d/i.test(whose) ? 'department' : 'user'
    note(`${name} is a plain number. If it is a ${picker} of the portal, pass ${name}:${picker}.`)
  }
  if (fields.some(isPicked)) note('Pickers work once an admin has allowed the app lookups.')
  if (otherLanguages.length > 0)
    note(`Translate "${names.many}" for: ${otherLanguages.join(', ')}.`)
}

/** Adds the pages, mocks and texts to the team's files, and gives those. */
async function addTo({ entry, pages, mocks, catalogues }: App, plan: Plan) {
  const { names } = plan
  await entry.addMembers(pages.object, pageEntries(plan, catalogues.size > 1))
  mocks.source.addImport(`${names.one}Mocks`, `./${names.path}/mocks.ts`)
  await mocks.source.addMembers(mocks.object, `...${names.one}Mocks`)
  for (const [language, { source, object }] of catalogues) {
    const isJson = source.file.endsWith('.json')
    await source.addMembers(
      object,
      catalogueEntry(plan, language === 'zh-CN' ? 'zh' : 'en', isJson),
    )
  }
  return new Set([entry, mocks.source, ...[...catalogues.values()].map(({ source }) => source)])
}
