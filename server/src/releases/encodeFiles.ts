import { promisify } from 'node:util'
import { brotliCompress, gzip } from 'node:zlib'
import type { Encoding } from '../http/encodings.ts'
import type { Files } from './readFolder.ts'

const COMPRESSIBLE = /\.(m?js|css|html|json|map|svg|txt|xml|wasm|ttf|otf)$/

export interface EncodedFile {
  path: string
  encoding: Encoding
  content: Buffer
}

/** Each file as it is, and in every encoding that makes it smaller. */
export async function encodeFiles(files: Files): Promise<EncodedFile[]> {
  return (await Promise.all([...files].map(([path, content]) => encode(path, content)))).flat()
}

async function encode(path: string, content: Buffer): Promise<EncodedFile[]> {
  const plain: EncodedFile = { path, encoding: 'identity', content }
  if (!COMPRESSIBLE.test(path)) return [plain]
  const compressed: EncodedFile[] = [
    { path, encoding: 'br', content: await promisify(brotliCompress)(content) },
    { path, encoding: 'gzip', content: await promisify(gzip)(content, { level: 9 }) },
  ]
  return [plain, ...compressed.filter((file) => file.content.length < content.length)]
}
