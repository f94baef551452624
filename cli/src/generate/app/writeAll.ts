import { closeSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Writes every file, or puts back what was there. Only those in `changed` may exist. */
export function writeAll(
  root: string,
  created: Map<string, string>,
  changed: Map<string, string>,
): void {
  const undo: (() => void)[] = []
  try {
    for (const [file, text] of [...created, ...changed]) {
      const path = join(root, file)
      const folder = mkdirSync(dirname(path), { recursive: true })
      if (folder) undo.push(() => rmSync(folder, { recursive: true }))
      const before = changed.has(file) ? readFileSync(path) : undefined
      // Opening is apart from writing, as a full disk fails only after the file is emptied.
      const handle = openSync(path, before ? 'w' : 'wx')
      undo.push(() => (before ? writeFileSync(path, before) : rmSync(path)))
      try {
        writeFileSync(handle, text)
      } finally {
        closeSync(handle)
      }
    }
  } catch (cause) {
    for (const step of undo.reverse()) step()
    throw new Error(`Nothing was written. ${(cause as Error).message}`, { cause })
  }
}
