import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readdir, readFile, stat } from 'node:fs/promises'
import { join, sep } from 'node:path'
import type { ResolvedConfig } from 'vite'

/** Contents by path within the release. */
export type Files = Map<string, string | Uint8Array>

/** A version stands in URLs and in CSS selectors as it is. */
export function checkVersion(version: string): string {
  if (/^[A-Za-z0-9][\w.+-]{0,63}$/.test(version)) return version
  throw new Error(
    `"${version}" cannot be a version. Use up to 64 letters, digits and . _ + -, starting with a letter or digit.`,
  )
}

async function packageVersion(root: string): Promise<string> {
  const file = join(root, 'package.json')
  if (!existsSync(file)) return '0.0.0'
  const { version = '0.0.0' }: { version?: string } = JSON.parse(await readFile(file, 'utf8'))
  return version
}

export async function readFiles(folder: string): Promise<Files> {
  const files: Files = new Map()
  for (const name of await readdir(folder, { recursive: true })) {
    const path = join(folder, name)
    if ((await stat(path)).isFile()) files.set(name.replaceAll(sep, '/'), await readFile(path))
  }
  return files
}

/** Vite copies these into the output without showing them to plugins. */
export async function publicFiles({ publicDir, build }: ResolvedConfig): Promise<Files> {
  return build.copyPublicDir && existsSync(publicDir) ? readFiles(publicDir) : new Map()
}

/** The version in the package.json of `root`, and a hash of the files. */
export async function versionOf(files: Files, root: string): Promise<string> {
  const hash = createHash('sha256')
  for (const [name, content] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`${name}\0${Buffer.byteLength(content)}\0`).update(content)
  }
  return checkVersion(`${await packageVersion(root)}-${hash.digest('hex').slice(0, 8)}`)
}
