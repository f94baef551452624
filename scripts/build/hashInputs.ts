import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

const NOT_AN_INPUT = /^(node_modules|dist|service|fixtures)$|\.test\.ts$/

/** A digest of the names and content of the files under `paths` that a browser build can read. */
export function hashInputs(root: string, paths: string[]): string {
  const hash = createHash('sha256')

  function add(path: string): void {
    const file = join(root, path)
    if (statSync(file).isFile()) return void hash.update(`${path}\0`).update(readFileSync(file))
    for (const name of readdirSync(file).sort())
      if (!NOT_AN_INPUT.test(name)) add(`${path}/${name}`)
  }

  paths.forEach(add)
  return hash.digest('hex')
}
