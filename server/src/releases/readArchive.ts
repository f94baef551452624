import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'
import { RELEASE_LIMITS } from '@portico/shared/access'
import { entries, gzip } from 'tar/core'
import { Refusal } from '../http/Refusal.ts'
import type { Files } from './readFolder.ts'

const MAX_PATH_LENGTH = 500

export function tooLarge(limit: 'packedBytes' | 'unpackedBytes'): Refusal {
  const size = `${RELEASE_LIMITS[limit] / 1024 ** 2} MB`
  const form = limit === 'packedBytes' ? 'packed' : 'unpacked'
  return new Refusal(413, `The release is larger than the limit of ${size}, ${form}.`)
}

/** Reads a .tar.gz in memory. Nothing of it touches the disk. */
export async function readArchive(archive: Buffer): Promise<Files> {
  try {
    const maxOutputLength = RELEASE_LIMITS.unpackedBytes
    return await readTar(await promisify(gunzip)(archive, { maxOutputLength }))
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error
    if ('code' in error && error.code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge('unpackedBytes')
    throw new Refusal(400, `The upload is not a complete .tar.gz: ${error.message}.`)
  }
}

async function readTar(tar: Buffer): Promise<Files> {
  // The library would unpack that too, past the limit on size. Its core knows no other compression.
  if (gzip.detect(tar)) throw new Refusal(400, 'The archive is compressed twice.')
  const files: Files = new Map()
  for await (const entry of entries(tar, { strict: true })) {
    if (entry.type === 'Directory') continue
    const path = pathOf(entry.path)
    if (entry.type !== 'File') throw new Refusal(400, `${path} is a link or a special file.`)
    if (files.has(path)) throw new Refusal(400, `${path} is in the archive twice.`)
    if (files.size === RELEASE_LIMITS.files) {
      throw new Refusal(413, `The release has more than the limit of ${files.size} files.`)
    }
    files.set(path, Buffer.from(await entry.arrayBuffer()))
  }
  return files
}

function pathOf(written: string): string {
  const path = written.replace(/^\.\//, '')
  if (path.length > MAX_PATH_LENGTH) {
    throw new Refusal(400, `The path ${path.slice(0, 50)}… has over ${MAX_PATH_LENGTH} characters.`)
  }
  if (/(^|\/)\.{0,2}(\/|$)|^[a-z]:|[\\\p{Cc}]/iu.test(path)) {
    throw new Refusal(400, `The path ${JSON.stringify(written)} is not inside the release.`)
  }
  return path
}
