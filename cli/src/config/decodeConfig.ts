/** By their byte order marks. Windows PowerShell writes UTF-16 when it redirects an export. */
const MARKED: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' }

/** Refuses an encoding that YAML does not allow, whose names would be stored garbled. */
export function decodeConfig(file: string, bytes: Buffer): string {
  const encoding = MARKED[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch (cause) {
    throw new Error(`${file} is not in UTF-8. Save it as UTF-8, and try again.`, { cause })
  }
}
