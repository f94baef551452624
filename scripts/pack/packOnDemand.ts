import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { PACKAGES } from './dist.ts'

let packing: Promise<unknown> | undefined

/** The folder of the packed files, for a portal run from source, whose start should not wait. */
export async function packOnDemand(): Promise<string> {
  packing ??= promisify(execFile)(process.execPath, [join(import.meta.dirname, '../pack.ts')])
  try {
    await packing
  } catch (error) {
    packing = undefined
    throw error
  }
  return PACKAGES
}
