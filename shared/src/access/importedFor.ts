/** The app whose menu a node came with. Imported links, frames and directories have no `app`. */
export function importedFor({ key }: { key: string }): string | undefined {
  return /^([^.]+)\.imported\./.exec(key)?.[1]
}

/** The app that a node belongs to, or came with. */
export const byOwner = (node: { key: string; app: string | null }): string | undefined =>
  node.app ?? importedFor(node)
