import { syncBuiltinESMExports } from 'node:module'
import zlib from 'node:zlib'

const { brotliCompress, constants } = zlib
const QUICK = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } }

/** Lowers this process's Brotli quality. At the best, it is most of the cost of a publish. */
export function compressQuickly(): void {
  zlib.brotliCompress = (content, _options, done) => brotliCompress(content, QUICK, done)
  syncBuiltinESMExports()
}
