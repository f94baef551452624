import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'

/** The content of a JSON file, or nothing when there is no such file. */
export async function readJson<Content>(file: string): Promise<Content | undefined> {
  if (!existsSync(file)) return undefined
  try {
    return JSON.parse(await readFile(file, 'utf8'))
  } catch (cause) {
    throw new Error(`${file} is not valid JSON: ${(cause as Error).message}`, { cause })
  }
}
