/** The app whose menu a node came with. Imported links, frames and directories have no `app`. */
export function importedFor({ key }: { key: string }): string | undefined {
  return /^([^.]+)\.imported\./.exec(key)?.[1]
}
