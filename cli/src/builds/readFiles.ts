import { readdir, readFile, stat } from 'node:fs/promises'
import { join, sep } from 'node:path'

/** Contents by path within the release. */
export type Files = Map<string, string | Uint8Array>

export async function readFiles(folder: string): Promise<Files> {
  const files: Files = new Map()
  for (const name of await readdir(folder, { recursive: true })) {
    const path = join(folder, name)
    if ((await stat(path)).isFile()) files.set(name.replaceAll(sep, '/'), await readFile(path))
  }
  return files
}
