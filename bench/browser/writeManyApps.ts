import { writeMenuApp } from '../server/menuApp.ts'

const APPS = 198
/** With its directory, each app has 26 nodes, which makes over 5,000 in all. */
const PAGES = 25

/** Builds of apps that only fill the menu. With the demo's two, they make 200. */
export function writeManyApps(parent: string): Promise<string[]> {
  return Promise.all(
    Array.from({ length: APPS }, (_, index) => writeMenuApp(parent, `team-${index}`, PAGES)),
  )
}
