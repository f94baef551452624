import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { decodeConfig } from '../config/decodeConfig.ts'

/** The content of a JSON file, or nothing when there is no such file. */
export async function readJson<Content>(file: string): Promise<Content | undefined> {
  if (!existsSync(file)) return undefined
  const text = decodeConfig(file, await readFile(file))
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new Error(`${file} is not valid JSON: ${(cause as Error).message}`, { cause })
  }
}
