/** The headings that each column goes by. */
export type Columns<Key extends string> = Record<Key, readonly string[]>

const MAX_HEADING_LENGTH = 100

/** Returns a function that finds the column of a heading such as ` E-Mail* (optional)`. */
export function columnFinder<Key extends string>(
  columns: Columns<Key>,
): (heading?: string) => Key | undefined {
  const keys = new Map<string, Key>()
  for (const key in columns) for (const heading of columns[key]) keys.set(foldHeading(heading), key)
  // Or an empty cell would be the heading of a column that goes by signs alone.
  keys.delete('')
  return (heading = '') => keys.get(foldHeading(heading.slice(0, MAX_HEADING_LENGTH)))
}

export function foldHeading(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\(.*?\)|[^\p{L}\p{N}]/gu, '')
}
