import { nodesAt } from '@portico/shared/access'
import { PRELOADS_FILE, type SessionApp } from '@portico/shared/contract'
import { z } from 'zod'
import type { Actor } from '../../access/actors/admit.ts'
import { findFile } from '../../apps/releases/queries.ts'
import { sessionAppOf } from '../../auth/sessions/sessionOf.ts'
import type { Database } from '../../platform/database/tables.ts'
import type { Services } from '../../platform/http/Routes.ts'

/** The shell's files by what needs them, as its build lists them. */
export interface ShellPreloads {
  workspace: string[]
  app: string[]
  /** By their names in the import map. */
  libraries: Record<string, string[]>
}

const MAX_NEEDS = 100
const RELEASE_FILE = /^(\w[\w.-]*\/)*\w[\w.-]*\.(js|css)$/

/** For a release that lists nothing, such as one hosted elsewhere. */
const USUAL_NEEDS = ['vue', '@portico/shared']

const Listed = z.object({
  entry: z.array(z.string()),
  pages: z.record(z.string(), z.array(z.string())),
})

/** The URLs that this user's page at `path` will ask for. */
export async function preloadsFor(
  { db, settings }: Services,
  shell: ShellPreloads,
  actor: Actor,
  path: string,
): Promise<string[]> {
  const inShell = (files: string[]): string[] => files.map((file) => `/_/${file}`)
  const node = nodesAt(actor.access, path).find(({ key }) => actor.grants.nodes.has(key))
  const app = node?.app ? sessionAppOf(settings, node.app, actor) : undefined
  if (!node?.page || app?.format !== 'module' || app.isolation) return inShell(shell.workspace)

  const needs = (await needsOf(db, app, node.page)) ?? USUAL_NEEDS
  const libraries = Object.entries(shell.libraries).filter(([name]) => needs.includes(name))
  const own = needs.filter((need) => RELEASE_FILE.test(need))
  return [
    ...inShell([...shell.workspace, ...shell.app, ...libraries.flatMap(([, files]) => files)]),
    app.entry,
    ...own.map((file) => `/apps/${app.name}/${app.version}/${file}`),
  ]
}

async function needsOf(
  db: Database,
  { name: app, version, entry }: SessionApp,
  page: string,
): Promise<string[] | undefined> {
  if (!entry.startsWith('/apps/')) return undefined
  const file = await findFile(db, { app, version, path: PRELOADS_FILE })
  const listed = file && Listed.parse(JSON.parse(file.content.toString()))
  const ofPage = listed && Object.hasOwn(listed.pages, page) ? listed.pages[page] : undefined
  return listed && [...listed.entry, ...(ofPage ?? [])].slice(0, MAX_NEEDS)
}
