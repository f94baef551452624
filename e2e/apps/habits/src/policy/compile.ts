/** Compiles the smallest module that there is. */
export async function compile(): Promise<string> {
  await WebAssembly.compile(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]))
  return 'compiled'
}
