import { nodesAt } from '@portico/shared/access'
import { CONSOLE, PRELOADS_FILE, type SessionApp } from '@portico/shared/contract'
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
  /** Beside `app`, for any but the console. */
  teamApp: string[]
  /** To show an isolated app, in the portal's page and in the frame. */
  isolation: string[]
  frame: string[]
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

/** All that a page of a module app asks for, in the document where it runs. */
export interface PagePreloads {
  app: SessionApp
  /** Paths on the portal's origin. */
  ofShell: string[]
  ofApp: string[]
}

export const inShell = (files: string[]): string[] => files.map((file) => `/_/${file}`)

/** What it takes of the shell to run any module app. */
export function toRunApp(shell: ShellPreloads, app: string): string[] {
  return inShell([...shell.app, ...(app === CONSOLE ? [] : shell.teamApp)])
}

/** Nothing unless this user holds a page of a module app at `path`. */
export async function preloadsFor(
  { db, settings }: Services,
  shell: ShellPreloads,
  actor: Actor,
  path: string,
): Promise<PagePreloads | undefined> {
  const node = nodesAt(actor.access, path).find(({ key }) => actor.grants.nodes.has(key))
  const app = node?.app ? sessionAppOf(settings, node.app, actor) : undefined
  if (!node?.page || app?.format !== 'module') return undefined

  const needs = (await needsOf(db, app, node.page)) ?? USUAL_NEEDS
  const libraries = Object.entries(shell.libraries).filter(([name]) => needs.includes(name))
  const own = needs.filter((need) => RELEASE_FILE.test(need))
  return {
    app,
    ofShell: [...toRunApp(shell, app.name), ...inShell(libraries.flatMap(([, files]) => files))],
    ofApp: [app.entry, ...own.map((file) => `/apps/${app.name}/${app.version}/${file}`)],
  }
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
