import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readdir, readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { normalizePath, type ResolvedConfig } from 'vite'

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

/** Vite copies these into the output without showing them to plugins. */
async function publicFiles({ publicDir, build }: ResolvedConfig): Promise<Files> {
  const files: Files = new Map()
  if (!build.copyPublicDir || !existsSync(publicDir)) return files
  for (const name of await readdir(publicDir, { recursive: true })) {
    const path = join(publicDir, name)
    if ((await stat(path)).isFile()) files.set(normalizePath(name), await readFile(path))
  }
  return files
}

export async function versionOf(built: Files, config: ResolvedConfig): Promise<string> {
  const files = new Map([...(await publicFiles(config)), ...built])
  const hash = createHash('sha256')
  for (const [name, content] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    hash.update(`${name}\0${Buffer.byteLength(content)}\0`).update(content)
  }
  return checkVersion(`${await packageVersion(config.root)}-${hash.digest('hex').slice(0, 8)}`)
}
