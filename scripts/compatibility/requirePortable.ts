import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'

/** Refuses files, packed or not, that name one of `paths`. */
export async function requirePortable(folder: string, paths: string[]): Promise<void> {
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue
    const stored = await readFile(join(entry.parentPath, entry.name))
    const content = /\.(t?gz|backup)$/.test(entry.name) ? gunzipSync(stored) : stored
    const found = paths.find((path) => content.includes(path))
    if (found) throw new Error(`${entry.name} holds a path of this machine: ${found}`)
  }
}
