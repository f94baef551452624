import type { TestProject } from 'vitest/node'
import { startPostgres } from '../programs/startPostgres.ts'

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl?: string
  }
}

/** One server for the whole run. Each test portal gets a schema in it. */
export default async function providePostgres(project: TestProject): Promise<() => Promise<void>> {
  const { url, close } = await startPostgres({ durable: false })
  project.provide('postgresUrl', url)
  return close
}
